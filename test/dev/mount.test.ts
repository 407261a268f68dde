import { expect, test } from 'vitest'
import { createApp, viteConfig } from '../support/app.ts'
import { open } from '../support/browser.ts'
import { INDEX, mounting } from '../support/fixtures.ts'

/** From a production build, under a policy that forbids `eval` and inline scripts. */
async function mounted(template, data, index = INDEX) {
  const headers = { 'Content-Security-Policy': "default-src 'self'" }
  const app = createApp({
    'vite.config.js': viteConfig('{}', `preview: { headers: ${JSON.stringify(headers)} }`),
    'index.html': index,
    'main.js': `${mounting('./Page.ss', JSON.stringify(data))}
try { window.eval('1') } catch { document.title = 'no eval' }`,
    'Page.ss': template,
  })
  app.build()
  const browser = await open((await app.preview()).url)
  return { ...browser, update: (...args) => browser.page.evaluate((given) => window.view.update(...given), args) }
}

test('a built app runs under a Content-Security-Policy without unsafe-eval', async () => {
  const template = `<% loop $L.Sort('N', 'DESC') %>$N<% end_loop %> $D.Format('y') <%t A.B "{n}" n=$L.Count %>`
  const { page, text, update, problems } = await mounted(template, { L: [{ N: 1 }, { N: 2 }], D: '2024-01-02' })
  expect([await page.title(), await text('#app')]).toEqual(['no eval', '21 2024 2'])
  await update({ L: [{ N: 3 }], D: '1999-01-02' })
  expect([await text('#app'), problems]).toEqual(['3 1999 1', []])
})

test('update keeps elements and what was typed, unless the template sets a new value', async () => {
  const template = '<input name="q" value="$Query"><input name="note"><p>$Query $ContentLocale</p>'
  const { page, text, update } = await mounted(template, { Query: 'a' })
  const paragraph = await page.$('p')
  await page.fill('[name=note]', 'mine')
  await page.fill('[name=q]', 'ac')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('b')
  await update({ Query: 'abc' }, { locale: 'de_DE' })
  await page.keyboard.type('!')
  expect([await page.inputValue('[name=q]'), await text('p')]).toEqual(['ab!c', 'abc de-DE'])

  await update({ Query: '' })
  expect([await page.inputValue('[name=q]'), await page.inputValue('[name=note]')]).toEqual(['', 'mine'])
  expect(await paragraph.textContent()).toBe(' de-DE')

  await page.evaluate(() => window.view.destroy())
  await update({ Query: 'late' })
  expect(await page.innerHTML('#app')).toBe('')
})

test('markup is parsed as the content of its element', async () => {
  const index = INDEX.replace('<div id="app"></div>', '<table><tbody id="app"></tbody></table>')
  const { page, update } = await mounted('<% loop $L %><tr><td>$Me</td></tr><% end_loop %>', { L: [1] }, index)
  await update({ L: [1, 2] })
  expect(await page.innerHTML('#app')).toBe('<tr><td>1</td></tr><tr><td>2</td></tr>')
})
