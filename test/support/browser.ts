import { type Browser, chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { launchOptions } from './chromium.js'

let browser: Promise<Browser> | undefined
afterAll(async () => (await browser)?.close())

/** Opens a page until the test ends. `problems` collects its errors and its failed requests. */
export async function open(url: string) {
  browser ??= launchOptions().then((options) => chromium.launch(options))
  const context = await (await browser).newContext()
  const page = await context.newPage()
  // Closing a page in the middle of a reload can hang, where closing its context does not.
  onTestFinished(() => context.close())

  const problems: string[] = []
  const messages: string[] = []
  let loads = 0
  page.on('request', (request) => (loads += Number(request.isNavigationRequest())))
  page.on('console', (message) => messages.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('response', (response) => {
    if (response.status() >= 400 && !response.url().endsWith('/favicon.ico'))
      problems.push(`${response.status()} ${response.url()}`)
  })
  await page.goto(url)
  // An edit that comes before the socket is open would be missed.
  if (await page.locator('script[src$="@vite/client"]').count())
    await expect.poll(() => messages).toContain('[vite] connected.')

  /** For `expect.poll`: a reload may take the page away in the middle of a question. */
  const ask = <T>(question: (argument: string) => T, argument = '') =>
    page.evaluate(question, argument).catch(() => undefined)
  return {
    page,
    problems,
    messages,
    reloads: () => loads - 1,
    text: (selector = 'body') => ask((target) => document.querySelector(target)?.textContent?.trim(), selector),
    color: (selector: string) => ask((target) => getComputedStyle(document.querySelector(target)!).color, selector),
    overlay: () =>
      ask(() => document.querySelector('vite-error-overlay')?.shadowRoot?.querySelector('.window')?.textContent),
  }
}
