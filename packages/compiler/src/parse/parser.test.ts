import { describe, expect, test } from 'vitest'
import { type Argument, type Condition, parse } from '../index.ts'

const first = (source: string) => parse(source, { tags: { vite: 'open', box: 'block', title: 'open' } }).body[0]

/** A lookup with a `$`, a literal as JSON, and a condition in brackets. */
function spell(node: Argument | Condition): string {
  switch (node.type) {
    case 'Literal':
      return JSON.stringify(node.value)
    case 'Lookup':
      return (
        '$' + node.steps.map(({ name, args }) => name + (args.length ? `(${args.map(spell).join()})` : '')).join('.')
      )
    case 'Presence':
      return (node.negated ? '!' : '') + spell(node.subject)
    case 'Comparison':
      return spell(node.left) + node.operator + spell(node.right)
    case 'Logical':
      return `(${node.operands.map(spell).join(node.operator)})`
  }
}

const lookup = (name: string) => ({ type: 'Lookup', steps: [{ name }] })

test('nodes carry their offsets', () => {
  expect(parse('a{$B.C}<% loop $D %>e<% end_loop %><%-- f --%>')).toMatchObject({
    type: 'Root',
    start: 0,
    end: 46,
    body: [
      { type: 'Text', value: 'a', start: 0, end: 1 },
      { type: 'Output', start: 1, end: 7, lookup: { start: 2, end: 6, steps: [{ end: 4 }, { start: 5 }] } },
      { type: 'Loop', start: 7, end: 35, subject: { start: 15, end: 17 }, body: [{ start: 20, end: 21 }] },
      { type: 'Comment', value: ' f ', start: 35, end: 46 },
    ],
  })
})

test.each([
  ['$A(b, c d, $E.F, g.h)', '$A("b","c d",$E.F,$g.h)'],
  ['$A(1, -2.5, 010, 0x1F, 0b11, 1e3, TRUE, null)', '$A(1,-2.5,8,31,3,1000,true,null)'],
  [`$A("a, b)", 'it\\'s', "\\n")`, `$A("a, b)","it's","\\\\n")`],
  ['$A().B( 1 )', '$A.B(1)'],
  ['$A(#fff, "open)', '$A("#fff","\\"open")'],
  ['$A(50%)', '$A'],
  ['$A(1px)', '$A'],
  ['$A($B(1) and more', '$A'],
])('the variable %s', (source, expected) => {
  const node = first(source)
  expect(node.type === 'Output' && spell(node.lookup)).toBe(expected)
})

test.each([
  ['A = b', '$A=="b"'],
  ['$A||$B&&not $C', '($A||($B&&!$C))'],
  ['A or not B and C', '($A||(!$B&&$C))'],
  ['$A == 1 or $B', '($A==1||$B)'],
  ['$A == Terms and Conditions', '$A=="Terms and Conditions"'],
  ['not $A == 1', '"not $A"==1'],
  ['not $A("b=c")', '!$A("b=c")'],
  ['notes', '$notes'],
  ['$A<2', '$A<2'],
  ['$A == "%>"', '$A=="%>"'],
  ['$A\r\n  >= $B', '$A>=$B'],
])('the condition %j', (source, expected) => {
  const node = first(`<% if ${source} %><% end_if %>`)
  expect(node.type === 'If' && spell(node.branches[0].test!)).toBe(expected)
})

describe('PHP needs no space', () => {
  test.each([
    ['<%includeNav%>', { type: 'Include', name: 'Nav' }],
    ['<% includeApp\\Nav A=1 %>', { name: 'App/Nav', args: [{ name: 'A' }] }],
    ['<%tshop.title"Shop"%>', { type: 'Translate', key: 'shop.title', fallback: { value: 'Shop' } }],
    ['<%t A.B a=1b=2 %>', { values: [{ value: { value: 1 } }, { name: 'b' }] }],
    ['<% cachedID %><% end_cached %>', { type: 'Cached', keys: [lookup('ID')] }],
    ['<% cachedif $A %><% end_cached %>', { keys: [], test: { subject: lookup('A') } }],
    ['<% cached "a"unlessB %><% end_cached %>', { unless: true, test: { subject: lookup('B') } }],
  ])('%s', (source, expected) => expect(first(source)).toMatchObject(expected))
})

test.each([
  ['<% include App\\\\Blog/Nav %>', { name: 'App/Blog/Nav' }],
  ['<% include Nav A= $B, C= %>', { args: [{ value: { value: '$B' } }, { value: { value: '' } }] }],
  ['<% include Nav A = $B %>', { args: [{ value: lookup('B') }] }],
  ['<% cached iframe, True.ID %><% end_cacheblock %>', { keys: [lookup('iframe'), { type: 'Lookup' }], test: null }],
  ['<% control Items %><% end_control %>', { type: 'Loop', subject: lookup('Items') }],
  ['<% loop %><% end_loop %>', { subject: null }],
  ['<%t A\\\\B.C "a\\tb" is "why" is=c d e=$F %>', { key: 'A\\B.C', fallback: { value: 'a\tb' } }],
  ['<%t A.B is=c d e=$F %>', { values: [{ name: 'is', value: { value: 'c d' } }, { value: lookup('F') }] }],
  [`<% _t('KEY', 'a', 50, 'why'); %>`, { syntax: '_t', key: 'KEY', fallback: { value: 'a' } }],
  [`<% sprintf(_t('A.B', '%s'), $C) %>`, { sprintf: [lookup('C')] }],
  ['<%title%>', { type: 'CustomTag', name: 'title', body: null }],
  ['<% box a, $B %>c<% end_box %>', { args: [{ value: 'a' }, lookup('B')], body: [{ value: 'c' }] }],
])('the tag %s', (source, expected) => expect(first(source)).toMatchObject(expected))

test('bare text is plain data in the tree', () => {
  expect(JSON.stringify(first('$A(b c)'))).toContain('"value":"b c"')
})
