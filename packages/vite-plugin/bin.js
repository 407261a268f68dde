#!/usr/bin/env node
import '../../dist/vite-plugin/cli/index.js'
