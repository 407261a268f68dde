import { launchOptions } from './chromium.js'

/** Once, before the test files run side by side, since one would start a browser that another is still writing. */
export async function setup() {
  await launchOptions()
}
