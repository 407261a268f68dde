import { describe, expect, test } from 'vitest'
import { compileHosted } from '../compile.ts'
import { type AssetRequest, detachedHost, type Host } from '../host.ts'

function compileWith(source: string, host: Partial<Host> = {}, missingIncludes?: 'warn') {
  return compileHosted(source, { host: { ...detachedHost('Page.ss', '/'), ...host }, missingIncludes })
}

function requestsOf(source: string) {
  const requests: AssetRequest[] = []
  compileWith(source, {
    resolveAsset(request) {
      requests.push(request)
      return { id: 'a', source: { url: '/a' } }
    },
  })
  return requests
}

describe('includes', () => {
  const missing = { resolveInclude: (sought: string[]) => ({ sought, suggestion: 'App/Nav' }) }

  test('a missing one lists where it was sought, and suggests a name', () => {
    expect(() => compileWith('a <% include App\\Nva %>', missing)).toThrow(
      expect.objectContaining({
        code: 'missing-include',
        message: expect.stringMatching(/:1:2: .*\n {2}App\/Includes\/Nva\n {2}App\/Nva$/),
        hint: expect.stringContaining('Did you mean App/Nav?'),
      }),
    )
  })

  test('a missing one can be a warning, or ignored', () => {
    expect(compileWith('<% include A %>', missing, 'warn').warnings).toMatchObject([{ code: 'missing-include' }])
    expect(compileWith('<%-- ss-ignore missing-include --%>\n<% include A %>', missing).warnings).toEqual([])
  })

  test.each(['case', 'folder'] as const)('a loose match by %s is a warning', (by) => {
    const resolveInclude = () => ({ specifier: './Nav.ss', loose: { by, name: 'App/Nav' } })
    expect(compileWith('<% include nav %>', { resolveInclude }).warnings).toMatchObject([
      { code: `include-${by}`, message: expect.stringContaining('App/Nav.ss'), loc: { line: 1, column: 0 } },
    ])
  })
})

test.each([
  ['<% with $A %>$Up.B $Up.Up.C<% end_with %>', 'up-past-top', 19, 'Each loop and with is one level'],
  ['a<% require themedCss("a") %><% require themeCSS("a") %>', 'unknown-requirement', 29, 'Did you mean themedCSS?'],
])('%s warns', (source, code, column, hint) => {
  expect(compileWith(source).warnings).toMatchObject([{ code, loc: { column }, hint: expect.stringContaining(hint) }])
})

describe('assets', () => {
  test.each([
    ['<img src="a.png?v=1#b"><IMG SRC=c.png><video poster=\' d.png \'>', ['a.png', 'c.png', 'd.png']],
    ['<img srcset=",a.png 1x,b,c.png, d.png 2x,,">', ['a.png', 'b,c.png', 'd.png']],
    ['<link rel="stylesheet alternate" href="a.css"><link rel="alternate" href="feed.xml">', ['a.css']],
    ['<img <% if $A %>class="b"<% end_if %> src="a.png">', ['a.png']],
    ['<img src="$A.png"><img src="//host/a.png"><img src="data:a.b"><a href="a.pdf"><img src="/photos">', []],
    ['<!-- <img src="a.png"> --><script>"<img src=b.png>"</script><%-- <img src="c.png"> --%>', []],
    ['url($ThemeDir/images/a.png) $ThemeDir/icons/icon-{$Name}.svg', ['images/a.png', 'icons']],
    ['<% require themedJavascript(app) %>', ['javascript/app.js', 'app.js']],
  ])('%s asks for %j', (source, paths) => {
    expect(requestsOf(source).flatMap((request) => request.paths)).toEqual(paths)
  })

  test.each([
    ['<script type="module" src="a.js"></script>', true],
    ['<script type="module" src="{$ThemeDir}/a.js"></script>', true],
    ['<script type="module" src="$themedResourceURL("a.js")"></script>', true],
    ['<% require javascript("a.ts") %>', true],
    ['<script src="a.js"></script>', false],
  ])('%s is a module: %s', (source, module) => expect(requestsOf(source)).toMatchObject([{ module }]))

  test('a missing one is a warning that lists where it was sought', () => {
    const resolveAsset = () => ({ id: 'a', source: { url: '' }, missing: ['shop/css/a.css'] })
    expect(compileWith('\n<% require themedCSS(a) %>', { resolveAsset }).warnings).toMatchObject([
      { code: 'missing-asset', message: expect.stringContaining('shop/css/a.css'), loc: { line: 2, column: 0 } },
    ])
  })
})
