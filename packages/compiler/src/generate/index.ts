import type { Analysis } from '../analyse/index.ts'
import { readCasting } from '../casting.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { HostedOptions } from '../options.ts'
import { Declarations, type Generator } from './module.ts'
import { writeBody } from './statements.ts'
import { quote } from './syntax.ts'
import { type SourceMap, Writer } from './writer.ts'

export function generate(
  analysis: Analysis,
  { source, filename }: Reporter,
  options: HostedOptions,
): { code: string; map: SourceMap } {
  const { host } = options
  const names = new Declarations()
  const code = new Writer(source)
  const g: Generator = {
    source,
    analysis,
    host,
    names,
    code,
    casts: readCasting(options.casting),
    base: options.base ?? '/',
  }
  writeBody(g, analysis.root.body)

  const enter = `ctx.file = ${quote(`${host.name}.ss`)};`
  const tail = ['', '  return out;', '}', '', `export default /* @__PURE__ */ ${names.helper('template')}(render);`, '']
  const head = [
    ...names.moduleLevel(),
    ...(host.preamble ? [host.preamble] : []),
    '',
    'export function render(ctx, item, args, index, total) {',
    ...[enter, ...names.functionLevel()].map((statement) => `  ${statement}`),
  ]
  return code.finish(head.join('\n'), tail.join('\n'), filename)
}
