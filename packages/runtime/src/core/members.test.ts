import { describe, expect, test } from 'vitest'
import { render } from '../../../../test/support/render.ts'
import { html } from '../index.ts'

class Record {
  readonly #id = 7
  get ID() {
    return this.#id
  }
}

class Product extends Record {
  Empty = null
  getTitle() {
    return `<${this.ID}>`
  }
  getEmpty() {
    return 'from the getter'
  }
  urlSegment() {
    return 'fish'
  }
  Link(...args: unknown[]) {
    return JSON.stringify(args)
  }
  get length() {
    return 3
  }
  forTemplate() {
    return `<b>${this.ID}</b>`
  }
}

describe('members', () => {
  test.each([
    ['$P.ID', '7'],
    ['$P.Title $P.title $P.getTitle', '&lt;7&gt; &lt;7&gt; &lt;7&gt;'],
    ['$P.Empty', 'from the getter'],
    ['$P.URLSegment', 'fish'],
    ['$P.Link(a, 1, true, $P.ID, $Nope, $H).RAW', '["a",1,true,7,null,"<i>"]'],
    ['$P <% with $P %>$Me $Title<% end_with %>', '<b>7</b> <b>7</b> &lt;7&gt;'],
    ['<% if $P %>y<% end_if %><% loop $P %>$ID<% end_loop %>', 'y7'],
    ['$P.length', '3'],
    ['[$P.constructor$P.toString$L.length$L.pop$L.Pop$L.Keys$S.length$S.trim$S.Trim$M.size$M.Clear$D.getTime]', '[]'],
  ])('%s', (source, expected) => {
    const data = { P: new Product(), H: html('<i>'), L: [1], S: 'a', M: new Map([[1, 2]]), D: new Date(0) }
    expect(render(source, data)).toBe(expected)
    expect([data.L.length, data.M.size]).toEqual([1, 1])
  })

  test.each([
    ['a field wins over a getter', '$A', { A: 'field', getA: () => 'getter' }, 'field'],
    ['a member wins over a built-in', '$L.Count', { L: Object.assign([1], { Count: 9 }) }, '9'],
    ['a member wins over a position', '<% loop $L %>$Pos<% end_loop %>', { L: [{ Pos: 'x' }, {}] }, 'x2'],
    ['a field has its letter case', '[$Title]', { title: 'a' }, '[]'],
    ['a bound method works', '$A', { A: ((text: string) => text).bind(null, 'a') }, 'a'],
    ['an object needs no prototype', '$A.B', { A: Object.assign(Object.create(null), { B: 1 }) }, '1'],
    ['own names like those of JavaScript work', '$constructor $length', { constructor: 'a', length: 2 }, 'a 2'],
    ['exists() decides', '<% if $A %>y<% else %>n<% end_if %>', { A: { B: 1, exists: () => false } }, 'n'],
    ['forTemplate() may return a value', '$A', { A: { forTemplate: () => html('<i>') } }, '<i>'],
    ['a Set is a list', '<% loop $A %>$Me<% end_loop %>', { A: new Set([1, 2]) }, '12'],
    ['an iterator can be read twice', '$A.Count<% loop $A %>$Me<% end_loop %>', { A: ['a', 'b'].values() }, '2ab'],
  ])('%s', (_, source, data, expected) => expect(render(source, data)).toBe(expected))

  test('a getter is read once for each use', () => {
    let reads = 0
    const data = {
      get A() {
        return ++reads
      },
    }
    expect(render('$A $A.Nice <% if $A %>$A<% end_if %>', data)).toBe('1 2 4')
  })

  test("a method's own error passes through", () => {
    const error = new RangeError('mine')
    const A = () => {
      throw error
    }
    expect(() => render('$A', { A })).toThrow(error)
  })
})

describe('errors name the template and the field', () => {
  test.each([
    ['$O', 'not-printable', '$O'],
    ['$O.List', 'not-printable', '$O.List'],
    ['$Forged', 'not-printable', '$Forged'],
    ['$P', 'promise', '$P'],
    ['$Async', 'promise', '$Async'],
    ['$P.Title', 'promise', '$P.Title'],
    ['<% if $P %><% end_if %>', 'promise', '$P'],
    ['<% loop $P %><% end_loop %>', 'promise', '$P'],
    ['<% with $P %>$Title<% end_with %>', 'promise', '$Title'],
    ['$Up.A', 'up-past-top', '$Up'],
  ])('%s', (source, code, field) => {
    const data = { O: { List: [1] }, Forged: { forTemplate: '<b>' }, P: Promise.resolve({}), Async: async () => 'a' }
    expect(() => render(source, data)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(`Page.ss: ${field} `) }),
    )
  })

  test('data that is a Promise', () => {
    expect(() => render('$Title', Promise.resolve({}))).toThrow('await it first')
  })
})

describe('strict', () => {
  const strictly = (source: string) =>
    render(source, { A: { B: null }, U: undefined, F: () => {}, L: [{}] }, { strict: true, globals: { G: 0 } })

  test.each([
    ['$Nope', '$Nope'],
    ['$A.Nope', '$A.Nope'],
    ['<% if $Nope %><% end_if %>', '$Nope'],
    ['<% loop $L %>$A<% end_loop %>', '$A'],
    ['$F($Nope)', '$Nope'],
  ])('%s throws', (source, field) => {
    expect(() => strictly(source)).toThrow(
      expect.objectContaining({ code: 'missing-field', message: `Page.ss: ${field} is missing` }),
    )
  })

  test('what is there but empty is not missing', () => {
    expect(strictly('[$A.B$A.B.C$U$F]$G<% loop $L %>$Pos<% end_loop %>$BaseHref')).toBe('[]01/')
  })
})
