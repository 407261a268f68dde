import fs from 'node:fs'
import { expect, test } from 'vitest'
import { createApp, viteConfig } from '../support/app.ts'

const SECRET = 'top-secret'

/** The root is `web`, and nothing in `private` is allowed. */
function guarded(page: string) {
  const app = createApp({
    'web/vite.config.js': viteConfig(`{ themes: ['../theme'], pages: 'pages.js' }`, `server: { fs: { allow: ['.'] } }`),
    'web/pages.js': `import Page from 'virtual:theme/Page'\nexport default { '/': () => Page({ Path: '../private/key.svg' }) }`,
    'web/.env': SECRET,
    'web/key.pem': SECRET,
    'theme/templates/Page.ss': page,
    'theme/images/logo.svg': 'logo',
    'theme/settings.js': SECRET,
    'theme/Model.php': SECRET,
    'private/key.svg': SECRET,
    'private/Secret.ss': SECRET,
  })
  fs.symlinkSync(app.path('private'), app.path('theme/images/linked'), 'junction')
  fs.symlinkSync(app.path('private'), app.path('theme/templates/Linked'), 'junction')
  return app
}

test('no asset path leads outside the themes and what Vite allows', () => {
  const paths = [
    '../private/key.svg',
    'images/linked/key.svg',
    '.env',
    '../web/.env',
    'key.pem',
    'Model.php',
    'a/b:../../../../private/key.svg',
  ]
  const uses = paths.map(
    (path) =>
      `$themedResourceURL('${path}') $resourceURL('${path}') <img src="../${path}"> <% require css('${path}') %>`,
  )
  const app = guarded(`<head></head>${uses.join('\n')} $ThemeDir $themedResourceURL($Path)`)
  expect(app.build('web')).toContain('missing-asset')
  const built = app.list('web/dist').map((file) => app.read(`web/dist/${file}`))
  expect(built).toContain('logo')
  expect(built.join()).not.toContain(SECRET)
})

test('an include does not follow a link out of its theme', () => {
  expect(guarded('<% include Linked\\Secret %>').tryBuild('web').output).toMatch(
    /Cannot find the include Linked\/Secret[^]*Linked\/Secret\.ss \(refused/,
  )
})

test('no request to the dev server reads outside them', async () => {
  const app = guarded('$ThemeDir')
  const server = await app.dev('web')
  const themeDir = /\/@theme\/\S+/.exec(await (await server.get('')).text())[0]
  expect(await (await server.get(`${themeDir}/images/logo.svg`)).text()).toBe('logo')

  const requests = [
    `/@fs${app.path('private/Secret.ss')}?import`,
    `${app.path('private/Secret.ss')}?import&theme=x`,
    `/@id/${app.path('private/Secret.ss')}?import`,
    '/@id/..%2Fprivate%2FSecret.ss?import',
    '/@id/../private/Secret.ss?import',
    '/@virtual:theme/..%2F..%2Fprivate%2FSecret.js',
    '/@id/virtual:theme/Linked/Secret',
    '/@id/__x00__silverstripe:file:..%2Fprivate%2Fkey.svg.js',
    `${themeDir}/..%2Fprivate%2Fkey.svg`,
    `${themeDir}/images/linked/key.svg`,
    `${themeDir}/Model.php`,
    '/..%2Fprivate%2Fkey.svg',
  ]
  for (const request of requests) expect(await (await server.get(request)).text(), request).not.toContain(SECRET)
})
