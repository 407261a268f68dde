import { describe, expect, test } from 'vitest'
import { compile } from '../index.ts'
import { Lines } from './lines.ts'
import { suggest } from './suggest.ts'

describe('Lines', () => {
  test.each([
    [0, 1, 0],
    [1, 1, 1],
    [3, 2, 0],
    [5, 3, 0],
    [9, 4, 2],
  ])('offset %i is line %i, column %i, whatever ends the lines', (offset, line, column) => {
    const lines = new Lines('a\r\nb\rc\n😀d')
    expect(lines.locate(offset)).toEqual({ line, column })
    expect(lines.offsetOf(line, column)).toBe(offset)
  })

  test('a frame has two lines on each side, and no tab moves its carets', () => {
    const source = `${'x\n'.repeat(8)}\tab cd\ny\nz\nunseen`
    expect(new Lines(source).frame({ start: 20, end: 26 })).toBe(
      ['7  | x', '8  | x', '9  |  ab cd', '   |     ^^', '10 | y', '11 | z'].join('\n'),
    )
  })

  test('a frame shows only the part of a long line that has the fault', () => {
    const [text, carets] = new Lines(`${'a'.repeat(9000)}!${'a'.repeat(9000)}`)
      .frame({ start: 9000, end: 9001 })
      .split('\n')
    expect(text.length).toBeLessThan(130)
    expect(text[carets.indexOf('^')]).toBe('!')
  })
})

test.each([
  ['Foter', 'Footer'],
  ['FOOTER', 'Footer'],
  ['Sidebar', undefined],
  ['N', undefined],
])('%s suggests %s', (name, meant) => expect(suggest(name, ['Header', 'Footer', 'Nav'])).toBe(meant))

describe('ss-ignore', () => {
  test('silences the codes that it names, on the next line', () => {
    const { warnings } = compile('<%-- ss-ignore other, up-past-top --%>\n$Up.A<% require jquery(1) %>\n$Up.B')
    expect(warnings.map(({ code, loc }) => `${loc.line} ${code}`)).toEqual(['2 unknown-requirement', '3 up-past-top'])
  })

  test('does not silence a syntax error', () => {
    expect(() => compile('<%-- ss-ignore unexpected-end --%>\n<% end_if %>')).toThrow('closes nothing')
  })
})

test('a file gives its first thousand warnings', () => {
  const { warnings } = compile('$Up.A\n'.repeat(3000))
  expect(warnings).toHaveLength(1000)
  expect(warnings.at(-1)!.loc.line).toBe(1000)
})
