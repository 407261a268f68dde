import path from 'node:path'
import v8 from 'node:v8'
import { rollup } from 'rollup'
import { build } from 'vite'
import silverstripe from 'vite-plugin-silverstripe'
import { compile } from 'vite-plugin-silverstripe/compiler'
import { load, themeFiles, writeApp } from '../app.js'
import { ratio, table, target, time } from '../report.js'
import { median } from '../timing.js'
import { hand, product, templates } from '../workloads/list.js'

const LIST = templates.ss.Main
/** It shows how much of the growth is the machine's. */
const CONTROL = 'The same, by hand'
const range = (length, make) => Array.from({ length }, (_, i) => make(i))

/** `prepare` takes a size, and returns the work to measure. */
const SUBJECTS = [
  { name: 'Compile a template', unit: 'copies of the list', size: 20, rounds: 41, prepare: compileCopies },
  { name: 'Render a list', unit: 'items', size: 200, rounds: 201, prepare: renderList },
  { name: CONTROL, unit: 'items', size: 200, rounds: 201, prepare: (size) => listWork(hand, size) },
  { name: 'Bundle templates', unit: 'includes', size: 200, rounds: 3, prepare: bundleTemplates },
  { name: 'Build pages', unit: 'routes', size: 100, rounds: 3, prepare: buildPages },
]

function compileCopies(size) {
  const source = `${LIST}\n`.repeat(size)
  return () => compile(source)
}

async function renderList(size) {
  const { default: List } = await load({ 'main.js': `export { default } from './Main.ss'`, 'Main.ss': LIST })
  return listWork(List, size)
}

function listWork(render, size) {
  const data = { Title: 'Products', Products: range(size, product) }
  return () => render(data).charCodeAt(size)
}

function bundleTemplates(size) {
  const parts = Object.fromEntries(range(size, (i) => [`Includes/Part${i}`, `${i} ${LIST}`]))
  const root = writeApp(themeFiles({ ...parts, Page: range(size, (i) => `<% include Part${i} %>`).join('\n') }))
  const input = path.join(root, 'templates/Page.ss')
  return async () => (await rollup({ input, plugins: [silverstripe({ themes: [root] })], treeshake: false })).close()
}

function buildPages(size) {
  const root = writeApp({
    'templates/Page.ss': `<html><head><% require themedCSS('screen') %></head><body>${LIST}</body></html>`,
    'css/screen.css': 'p { color: red }',
    'pages.js': `import Page from './templates/Page.ss'
export default Object.fromEntries(Array.from({ length: ${size} }, (_, i) => ['/' + i + '/', () => Page({ Title: 'Page ' + i })]))`,
  })
  return () =>
    build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [silverstripe({ pages: 'pages.js' })],
      build: { write: false },
    })
}

/** All that the work allocates on the JavaScript heap: what is left, and what was collected meanwhile. */
async function allocation(work) {
  globalThis.gc()
  const profiler = new v8.GCProfiler()
  profiler.start()
  const before = v8.getHeapStatistics().used_heap_size
  await work()
  const kept = v8.getHeapStatistics().used_heap_size - before
  const used = (moment) => moment.heapStatistics.usedHeapSize
  return profiler.stop().statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), kept)
}

export async function scale() {
  const results = []
  for (const { name, unit, size, rounds, prepare } of SUBJECTS) {
    const works = [await prepare(size), await prepare(size * 10)]
    const samples = [[], []]
    for (let round = -1; round < rounds; round++) {
      for (const [index, work] of works.entries()) {
        // A single small run would mostly end before the garbage collector does its share.
        const times = index === 0 ? 10 : 1
        const start = performance.now()
        for (let i = 0; i < times; i++) await work()
        if (round >= 0) samples[index].push((performance.now() - start) / times)
      }
    }
    const bytes = [await allocation(works[0]), await allocation(works[1])]
    results.push({ name: `${name}: ${size} and ${size * 10} ${unit}`, ms: samples.map(median), bytes })
  }

  table(
    'Ten times the input',
    ['Work', 'Small', 'Large', 'Time ratio', 'Memory ratio'],
    results.map(({ name, ms, bytes }) => [name, ...ms.map(time), ratio(ms[1], ms[0]), ratio(bytes[1], bytes[0])]),
  )
  target(
    'at most 12 times the time and memory',
    results.every(
      ({ name, ms, bytes }) => name.startsWith(CONTROL) || (ms[1] <= 12 * ms[0] && bytes[1] <= 12 * bytes[0]),
    ),
  )
}
