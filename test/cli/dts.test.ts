import { statSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createApp, VITE_VERSIONS, viteConfig } from '../support/app.ts'
import { BIN } from './support.ts'

const DTS = 'src/ss-templates.d.ts'

describe('the declaration file', () => {
  test('is the same in any folder, and is written only when it changes', () => {
    const files = { 'src/Page.ss': '$B $A <% include Nav %>', 'src/Nav.ss': '$C' }
    const [app, other] = [createApp(files), createApp(files)]
    expect(app.node(BIN, 'types').stdout).toBe(`Wrote ${DTS}\n`)
    other.node(BIN, 'types')
    expect(app.read(DTS)).toBe(other.read(DTS))

    const written = statSync(app.path(DTS)).mtimeMs
    expect(app.node(BIN, 'types').stdout).toBe(`${DTS} is up to date\n`)
    expect(statSync(app.path(DTS)).mtimeMs).toBe(written)
  })

  test('goes where the option or the flag says, and leaves no stale copy', () => {
    const app = createApp({ 'Page.ss': '$Title' })
    const places = () => ['ss-templates.d.ts', DTS, 'types/ss.d.ts'].filter(app.exists)
    app.node(BIN, 'types')
    expect(places()).toEqual(['ss-templates.d.ts'])

    app.write({ 'src/main.ts': '' })
    app.node(BIN, 'types')
    expect(places()).toEqual([DTS])

    app.write({ 'vite.config.js': viteConfig(`{ dts: 'types/ss.d.ts' }`) })
    app.node(BIN, 'types')
    expect(places()).toEqual(['types/ss.d.ts'])

    app.node(BIN, 'types', '--out', 'other.d.ts')
    expect(app.read('other.d.ts')).toBe(app.read('types/ss.d.ts'))
  })

  test("never replaces a user's file", () => {
    const app = createApp({ 'Page.ss': '', 'env.d.ts': 'mine' })
    expect(app.node(BIN, 'types', '--out', 'env.d.ts')).toMatchObject({
      status: 2,
      output: expect.stringContaining('would be lost'),
    })
    expect(app.node(BIN, 'types', '--out', 'types')).toMatchObject({
      status: 2,
      output: expect.stringContaining('must end in .d.ts'),
    })
    expect(app.read('env.d.ts')).toBe('mine')
  })
})

test.for(VITE_VERSIONS)('dts keeps it fresh on Vite %i, with no reload', async (vite) => {
  const app = createApp(
    {
      'vite.config.js': viteConfig('{ dts: true }'),
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/main.js': 'import Page from "./Page.ss"\nimport.meta.hot.accept()\ndocument.body.innerHTML = Page()',
      'src/Page.ss': '$Alpha',
    },
    { vite },
  )
  const server = await app.dev()
  const declared = () => app.read(DTS)
  expect(declared()).toContain('Alpha')
  for (const route of ['/', '/src/main.js', '/src/Page.ss?import']) expect((await server.get(route)).status).toBe(200)

  app.write({ 'src/Page.ss': '$Beta' })
  await expect.poll(declared).toContain('Beta')
  expect(declared()).not.toContain('Alpha')

  app.write({ 'src/New.ss': '$Gamma <% if %>' })
  await expect.poll(declared).toContain('Gamma')

  app.remove('src/New.ss')
  await expect.poll(declared).not.toContain('New')

  expect(app.node(BIN, 'types').stdout).toContain('is up to date')
  expect(server.log()).toContain('hmr update')
  expect(server.log()).not.toMatch(/reload|ss-templates\.d\.ts|Cannot write/)
})
