import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      {
        resolve: {
          alias: { '#compiler': fileURLToPath(new URL('packages/compiler/src/internal.ts', import.meta.url)) },
        },
        test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'], testTimeout: 60_000 },
      },
      {
        // These run the built package, as a user's app does.
        test: {
          name: 'integration',
          include: ['test/**/*.test.ts'],
          globalSetup: 'test/support/unpack-browser.js',
          server: { deps: { external: [/\/dist\//, /\/ss-app-/] } },
          testTimeout: 120_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
})
