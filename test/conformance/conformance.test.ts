import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { rollup } from 'rollup'
import silverstripe from 'vite-plugin-silverstripe'
import { cast, paginate } from 'vite-plugin-silverstripe/runtime'
import { describe, expect, test } from 'vitest'
import { createFolder } from '../support/app.ts'

const CASES = new URL('cases/', import.meta.url)
const RUNTIME = new URL('../../dist/runtime/index.js', import.meta.url).href
const OPTIONS = { timeZone: 'UTC', now: new Date('2024-06-15T12:00:00Z'), baseHref: 'http://localhost/' }

/** Turns the markers of README.md into values. */
function revive(value) {
  if (Array.isArray(value)) return value.map(revive)
  if (value === null || typeof value !== 'object') return value
  if (value.$cast) return cast(value.$cast, value.value)
  if (value.$paginate)
    return paginate(value.$paginate, { pageLength: value.pageLength, start: value.start, url: '/news' })
  if (value.$fn === 'return') return () => revive(value.value)
  if (value.$fn === 'args') return (...args) => args.map((a) => (a == null ? 'null' : `${typeof a}:${a}`)).join('|')
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item)]))
}

async function build({ template, files, themes = ['main'], entry = 'Page' }) {
  const folder = createFolder({ ...files, ...(template === undefined ? {} : { 'main/templates/Page.ss': template }) })
  const input = themes.map((theme) => folder.path(`${theme}/templates/${entry}.ss`)).find(fs.existsSync)
  const bundle = await rollup({
    input,
    external: ['vite-plugin-silverstripe/runtime'],
    plugins: [silverstripe(themes.length > 1 ? { themes: themes.map(folder.path) } : {})],
    onLog() {},
  })
  await bundle.write({ file: folder.path('out.mjs'), paths: () => RUNTIME })
  return (await import(pathToFileURL(folder.path('out.mjs')).href)).default
}

async function render(sample) {
  const template = await build(sample)
  return template(revive(sample.data ?? {}), { ...OPTIONS, locale: sample.locale ?? 'en_US' })
}

// ICU versions disagree on the space before AM and PM.
const plain = (text) => text.replaceAll('\u202f', ' ')

describe.each(fs.readdirSync(CASES))('%s', (file) => {
  const samples = JSON.parse(fs.readFileSync(new URL(file, CASES), 'utf8'))
  const failingAt = (stage) => samples.filter(({ error }) => error?.at === stage)

  test.for(failingAt(undefined))('$name', async (sample) => {
    expect(plain(await render(sample))).toBe(plain(sample.expect))
  })

  test.for(failingAt('build'))('$name', async (sample) => {
    const { at: _, ...position } = sample.error
    await expect(build(sample)).rejects.toMatchObject({ loc: { file: expect.stringMatching(/\.ss$/), ...position } })
  })

  test.for(failingAt('render'))('$name', async (sample) => {
    const template = await build(sample)
    expect(() => template(revive(sample.data ?? {}), OPTIONS)).toThrow(/\.ss\b/)
  })
})
