// `npm run bench` runs every measure, and `npm run bench -- render size` only those. docs/performance.md has the method.
import os from 'node:os'
import { compile } from './measures/compile.js'
import { hot } from './measures/hot.js'
import { render } from './measures/render.js'
import { scale } from './measures/scale.js'
import { size } from './measures/size.js'

const MEASURES = { render, size, compile, hot, scale }

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES)
const unknown = chosen.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown) throw new Error(`There is no measure "${unknown}". They are: ${Object.keys(MEASURES).join(', ')}.`)

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`)
for (const name of chosen) await MEASURES[name]()
