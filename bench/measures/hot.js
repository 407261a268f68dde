import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import silverstripe from 'vite-plugin-silverstripe'
import { launchOptions } from '../../test/support/chromium.js'
import { themeFiles, writeApp } from '../app.js'
import { ratio, table, target, time } from '../report.js'
import { median } from '../timing.js'

const EDITS = 25

/** Both are in one folder, since on any change Vite's watcher reads the whole folder again. */
const KINDS = {
  template: { file: 'templates/Includes/Part1.ss', source: (text) => `<p id="template">${text}</p>` },
  script: {
    file: 'templates/Includes/script.js',
    source: (text) => `document.querySelector('#script').textContent = '${text}'\nimport.meta.hot.accept()`,
  },
}

/** All the templates are loaded, and the page shows twenty of them. */
function siteOf(count) {
  const parts = Array.from({ length: count - 1 }, (_, i) => `Part${i + 1}`)
  const includes = parts.map((name) => `<% include ${name} %>`)
  const sections = Array.from({ length: Math.ceil((count - 20) / 20) }, (_, i) =>
    includes.slice(19 + i * 20, 39 + i * 20).join(''),
  )
  return {
    ...themeFiles({
      Page: includes.slice(0, 19).join(''),
      ...Object.fromEntries(parts.map((name) => [`Includes/${name}`, `<p>${name} $Title</p>`])),
      ...Object.fromEntries(sections.map((source, i) => [`Layout/Section${i}`, source])),
    }),
    ...Object.fromEntries(Object.values(KINDS).map(({ file, source }) => [file, source('start')])),
    'index.html': '<p id="script"></p><div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': `import { mount } from 'vite-plugin-silverstripe/runtime'
import Page from './templates/Page.ss'
import './templates/Includes/script.js'
${sections.map((_, i) => `await import('./templates/Layout/Section${i}.ss')`).join('\n')}
mount(document.querySelector('#app'), Page, { Title: 'title' })
const seen = (window.seen = {})
new MutationObserver(() => {
  for (const id of ['template', 'script']) seen[document.getElementById(id).textContent] ??= performance.timeOrigin + performance.now()
}).observe(document.body, { subtree: true, childList: true, characterData: true })`,
  }
}

async function measure(browser, count) {
  const root = writeApp(siteOf(count))
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [silverstripe({ themes: ['.'] })],
    server: { host: '127.0.0.1' },
  })
  const page = await browser.newPage()
  try {
    await page.goto((await server.listen()).resolvedUrls.local[0])
    await page.waitForSelector('#template', { timeout: 300_000 })
    const samples = { template: [], script: [] }
    for (let edit = 0; edit < EDITS; edit++) {
      for (const [kind, { file, source }] of Object.entries(KINDS)) {
        // The watcher drops an edit that follows another at once.
        await pause(120)
        const text = `${kind} ${edit}`
        const start = performance.timeOrigin + performance.now()
        fs.writeFileSync(path.join(root, file), source(text))
        await pause(80)
        const end = await page.waitForFunction((key) => window.seen[key], text)
        samples[kind].push((await end.jsonValue()) - start)
      }
    }
    return { count, template: median(samples.template), script: median(samples.script) }
  } finally {
    await page.close()
    await server.close()
  }
}

export async function hot() {
  const browser = await chromium.launch(await launchOptions())
  const results = []
  try {
    for (const count of [20, 2000]) results.push(await measure(browser, count))
  } finally {
    await browser.close()
  }
  table(
    'From saving a file to the change in the DOM',
    ['Templates', 'An include', 'A self-accepting JS module', 'Ratio'],
    results.map(({ count, template, script }) => [count, time(template), time(script), ratio(template, script)]),
  )
  target(
    'an edit shows within 1.5 of a JS module',
    results.every(({ template, script }) => template <= 1.5 * script),
  )
}
