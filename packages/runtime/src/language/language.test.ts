import { afterEach, describe, expect, test } from 'vitest'
import { load, render } from '../../../../test/support/render.ts'
import { configure, html, type RenderOptions } from '../index.ts'

afterEach(() => configure({}))

describe('layout', () => {
  test.each<[string, RenderOptions['layout'], string]>([
    ['sees the top item', load('<h1>$Title</h1>'), '[<h1>a&amp;b</h1>]'],
    ['has no layout of its own', load('($Layout)'), '[()]'],
    ['may be any function', (data, options) => load('<i>$Title$Layout</i>')(data, options), '[<i>a&amp;b</i>]'],
    ['may be absent', undefined, '[]'],
  ])('%s', (_, layout, expected) => {
    const source = '<% with $Other %>[$Layout]<% end_with %>'
    expect(render(source, { Title: 'a&b', Other: {} }, { layout })).toBe(expected)
    configure({ layout })
    expect(render(source, { Title: 'a&b', Other: {} })).toBe(expected)
  })

  test('gives way to a field of that name', () => {
    expect(render('$Layout', { Layout: html('<p>') }, { layout: load('x') })).toBe('<p>')
  })

  test('adds its requirements to the page', () => {
    expect(render('</head>$Layout', {}, { layout: load('<% require insertHeadTags("<meta>") %>x') })).toBe(
      '<meta>\n</head>x',
    )
  })

  test('is named in its errors', () => {
    expect(() => render('$Layout', { A: {} }, { layout: load('$A', { filename: 'Home.ss' }) })).toThrow('Home.ss: $A')
  })

  test('must be a template', () => {
    expect(() => render('$Layout', {}, { layout: 'Home' as never })).toThrow('must be an imported template')
  })
})

describe('custom tags', () => {
  const withTags = (source: string, tags?: object) =>
    render(
      source,
      { A: '<', L: [1, 2] },
      { tags: tags as never },
      { tags: { one: 'open', box: 'block', toString: 'open' as const } },
    )

  test.each<[string, RenderOptions['tags'], string]>([
    ['<% one a b, 2, $A, $Nope %>', { one: (args, body) => JSON.stringify(args) + body() }, '["a b",2,"<",null]'],
    ['a<% box %>$A<% end_box %>b', { box: (_, body) => `<p>${body()}${body()}</p>` }, 'a<p>&lt;&lt;</p>b'],
    ['<% box %>$L<% end_box %>', { box: () => 'unread' }, 'unread'],
    [
      '<% loop $L %><% box %>$Pos<% box %>$Up.A<% end_box %><% end_box %><% end_loop %>',
      { box: (_, body) => `(${body()})` },
      '(1(&lt;))(2(&lt;))',
    ],
  ])('%s', (source, tags, expected) => expect(withTags(source, tags)).toBe(expected))

  test("a call's handlers add to the app's", () => {
    configure({ tags: { one: () => 'app', box: () => 'app' } })
    expect(withTags('<% one %> <% box %><% end_box %>', { one: undefined, box: () => 'call' })).toBe('app call')
  })

  test.each([
    ['one', undefined, 'missing-tag'],
    ['toString', {}, 'missing-tag'],
    ['one', { one: 'open' }, 'missing-tag'],
    ['one', { one: async () => '' }, 'not-printable'],
  ])('%s with %o throws %s', (name, tags, code) => {
    expect(() => withTags(`<% ${name} %>`, tags)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(`Page.ss: <% ${name} %>`) }),
    )
  })
})

describe('positions', () => {
  test.each([
    ['$Pos$Pos(0)$FromEnd$TotalItems', '1033|2123|3213|'],
    ['$FirstLast$MiddleString $EvenOdd', 'first odd|middle even|last odd|'],
    ['$First,$IsFirst,$Last,$IsLast', '1,1,,|,,,|,,1,1|'],
    ['$Modulus(2)$Modulus(3, 0)<% if $MultipleOf(3) %>!<% end_if %>', '10|01|12!|'],
    ['<% loop $Up.L.Limit(1) %>$Up.Pos$Pos<% end_loop %>', '11|21|31|'],
    ['<% with $Me %>$Pos$Up.Pos<% end_with %>', '11|12|13|'],
  ])('%s', (body, expected) => {
    expect(render(`<% loop $L %>${body}|<% end_loop %>`, { L: [{}, {}, {}] })).toBe(expected)
  })

  test('an include keeps them', () => {
    const source = '<% loop $L %><% include Page %><% end_loop %><% if not $L %>$Pos/$TotalItems <% end_if %>'
    expect(render(source, { L: [{}, {}] })).toBe('1/2 2/2 ')
  })

  test.each(['$Modulus(0)', '$MultipleOf', '$Pos(a)'])('%s throws', (source) => {
    expect(() => render(source)).toThrow(expect.objectContaining({ code: 'invalid-argument' }))
  })
})

describe('built-in globals', () => {
  test.each<[string, RenderOptions, string]>([
    ['$BaseHref $BaseURL <% base_tag %>', {}, '/app/ /app/ <base href="/app/">'],
    ['$BaseHref $AbsoluteBaseURL $BaseURL', { baseHref: 'https://a.test/b/' }, 'https://a.test/b https://a.test/b /b/'],
    ['$BaseHref/a {$AbsoluteBaseURL}/a {$BaseHref}a', {}, '/app/a /app/a /app/a'],
    ['$BaseHref/a', { baseHref: '/' }, '/a'],
    ['$BaseHref/a', { baseHref: 'https://a.test/' }, 'https://a.test/a'],
    ['<% base_tag %>', { baseHref: '/a"b' }, '<base href="/a&quot;b/">'],
    ['$ContentLocale $i18nLocale $i18nScriptDirection', { locale: 'ar-EG' }, 'ar-EG ar_EG rtl'],
    ['$Now', { timeZone: 'Asia/Tokyo' }, '2024-06-15 21:00:00'],
    ['$Now', { globals: { Now: 'mine' } }, 'mine'],
  ])('%s', (source, options, expected) => expect(render(source, {}, options, { base: '/app/' })).toBe(expected))

  test.each([0, 50_000])('base_tag closes itself %i characters after an XHTML doctype', (distance) => {
    const before = `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0//EN">${' '.repeat(distance)}`
    expect(render(`${before}<% base_tag %>`).slice(before.length)).toBe('<base href="/" />')
  })
})
