import { describe, expect, test } from 'vitest'
import { MAX_ARGUMENTS, MAX_DEPTH, MAX_TEMPLATE_BYTES } from '../../packages/compiler/src/limits.ts'
import { compile } from '../../packages/compiler/src/index.ts'
import { createApp, PACKAGE } from '../support/app.ts'
import { render } from '../support/render.ts'

const MANY = 10_000
const tags = { box: 'block' } as const

const nested = (open: string, inside: string, close: string, depth = MAX_DEPTH) =>
  open.repeat(depth) + inside + close.repeat(depth)

describe('past a limit the refusal is coded', () => {
  test.each([
    ['bytes', 'a'.repeat(MAX_TEMPLATE_BYTES + 1), 'template-too-large', 0],
    ['bytes of wide characters', '日'.repeat(MAX_TEMPLATE_BYTES / 2), 'template-too-large', 0],
    ['blocks', nested('<% if A %>', '', '<% end_if %>', MAX_DEPTH + 1), 'nesting-too-deep', 10 * MAX_DEPTH],
    ['unclosed blocks', '<% loop %>'.repeat(100_000), 'nesting-too-deep', 10 * MAX_DEPTH],
    ['calls', nested('$F(', '', ')', MAX_DEPTH + 1), 'nesting-too-deep', 3 * MAX_DEPTH + 2],
    ['calls in a tag', `<% if ${'F('.repeat(100_000)} %>`, 'nesting-too-deep', 2 * MAX_DEPTH + 7],
    ['arguments', `$F(${'1,'.repeat(MAX_ARGUMENTS)}1)`, 'too-many-arguments', 2 * MAX_ARGUMENTS + 3],
  ])('%s', (_, source, code, column) => {
    expect(() => compile(source)).toThrow(
      expect.objectContaining({
        code,
        loc: { file: 'Template.ss', line: 1, column },
        frame: expect.stringContaining('^'),
      }),
    )
  })

  test.each([
    ['an include', '<% include Page %>'],
    ['an include in the deepest conditions', nested('<% if $Me %>', '<% include Page %>', '<% end_if %>')],
    ['an include in the deepest loops', nested('<% loop $Me %>', '<% include Page %>', '<% end_loop %>')],
    ['an include beside the deepest calls', nested('$F(', '', ')') + '<% include Page %>'],
  ])('%s of itself shows the chain', (_, source) => {
    expect(() => render(source, { A: 1 })).toThrow(
      expect.objectContaining({ code: 'include-depth', message: expect.stringContaining('Page.ss > Page.ss') }),
    )
  })
})

// Work that grew with the square of these would never end.
describe('much of one thing', () => {
  test.each([
    ['<%', 'unclosed-tag'],
    ['<% if "', 'unclosed-tag'],
    ['<%t A "\\', 'unclosed-tag'],
    ['<%--', 'unclosed-comment'],
    ['{$A', 'unclosed-brace'],
    ['<% end_if %>', 'unexpected-end'],
  ])('%j throws %s', (unit, code) => {
    expect(() => compile(unit.repeat(400_000))).toThrow(expect.objectContaining({ code }))
  })

  test.each([
    ['<img srcset="', ',', '">'],
    ['<link href="a.css" rel="', 'alternate', ' stylesheet">'],
    ['', '<a b="', ''],
    ['', '<!--', ''],
    ['', '<script>', ''],
  ])('markup like %s%s prints as it is', (before, unit, after) => {
    const source = before + unit.repeat(500_000) + after
    expect(render(source) === source).toBe(true)
  })

  test.each(['(a ', '("a ', "(a' ", '(a, \\"%'])('unclosed brackets like $A%s are text', (rest) => {
    expect(render(`$A${rest}`.repeat(MANY), { A: '!' })).toBe(`!${rest.replace('\\', '')}`.repeat(MANY))
  })
})

const FILLER = 'a'.repeat(MAX_TEMPLATE_BYTES - 2)
const FIVE_BRANCHES = `<% if $No %>${'<% else_if $No %>'.repeat(3)}<% else %>`

/** The source and the output of each template. */
const AT_THE_LIMITS: Record<string, [string, string]> = {
  Size: [`${FILLER}$A`, `${FILLER}1`],
  Conditions: [nested('<% if $No %><% else_if $A %>', '$A', '<% end_if %>'), '1'],
  LongConditions: [nested(FIVE_BRANCHES, '$A', '<% end_if %>'), '1'],
  Loops: [nested('<% loop $Me %>', `$${'Up.'.repeat(MAX_DEPTH)}A`, '<% end_loop %>'), '1'],
  Caches: [nested('<% cached $A %>a', '', '<% end_cached %>'), 'a'.repeat(MAX_DEPTH)],
  Tags: [nested('<% box %>', '$A', '<% end_box %>'), '1'],
  CallsInBlocks: [nested('<% if $A %>', nested('$Count(', '', ')'), '<% end_if %>'), '1'],
  Arguments: [`$Count(${'$A,'.repeat(MAX_ARGUMENTS - 1)}1)`, `${MAX_ARGUMENTS}`],
  Branches: [`<% if $No %>${'<% else_if $No %>a'.repeat(MANY)}<% else %>b<% end_if %>`, 'b'],
  Operands: [`<% if ${'$No || '.repeat(MANY)}$A %>a<% end_if %>`, 'a'],
  Chain: [`$A${'.Me'.repeat(MANY)}`, '1'],
  Line: ['$A '.repeat(MANY), '1 '.repeat(MANY)],
}

const VITE_BUILD = `import { build } from 'vite'
await build({ plugins, logLevel: 'warn', build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } } })`
const ROLLUP_BUILD = `import { rollup } from 'rollup'
await (await rollup({ plugins, input: 'main.js' })).write({ dir: 'dist' })`
const VITE_DEV = `import { createServer } from 'vite'
const server = await createServer({ plugins, server: { middlewareMode: true, ws: false } })
const { default: outputs } = await server.ssrLoadModule('/main.js')
await server.close()`
const IMPORT_BUILT = `\nconst { default: outputs } = await import('./dist/main.js')`

test.each([
  ['Rollup', ROLLUP_BUILD + IMPORT_BUILT],
  ['a Vite build', VITE_BUILD + IMPORT_BUILT],
  ["Vite's dev server", VITE_DEV],
])('templates at the limits load and run through %s', (_, script) => {
  const cases = Object.entries(AT_THE_LIMITS)
  const app = createApp({
    ...Object.fromEntries(cases.map(([name, [source]]) => [`${name}.ss`, source])),
    'main.js': `${cases.map(([name]) => `import ${name} from './${name}.ss'`).join('\n')}
      const data = { A: 1, Count: (...args) => args.length }
      const options = { cache: new Map(), tags: { box: (_, body) => body() } }
      export default [${cases.map(([name]) => name).join()}].map((template) => template(data, options))`,
    'run.js': `import { writeFileSync } from 'node:fs'
      import silverstripe from '${PACKAGE}'
      const plugins = [silverstripe(${JSON.stringify({ tags })})]
      ${script}
      writeFileSync('outputs.json', JSON.stringify(outputs))`,
  })
  expect(app.node('run.js')).toMatchObject({ status: 0 })
  const outputs: string[] = JSON.parse(app.read('outputs.json'))
  expect(cases.filter(([, [, expected]], index) => outputs[index] !== expected).map(([name]) => name)).toEqual([])
})
