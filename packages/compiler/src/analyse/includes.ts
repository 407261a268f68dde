import type { Include, Node } from '../ast.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { FoundTemplate, Host } from '../host.ts'
import type { HostedOptions } from '../options.ts'
import { walk } from '../walk.ts'

/** `App/Nav` of the type `Includes` is `App/Includes/Nav`. */
export function typedName(name: string, type: 'Includes' | 'Layout' | 'Content'): string {
  const base = name.lastIndexOf('/') + 1
  return `${name.slice(0, base)}${type}/${name.slice(base)}`
}

/** The names that `<% include %>` tries, in order. */
export function includeNames(name: string): string[] {
  return [typedName(name, 'Includes'), name]
}

/** Finds each include's template. One that is missing has no entry. */
export function resolveIncludes(
  body: readonly Node[],
  host: Host,
  report: Reporter,
  missingIncludes: HostedOptions['missingIncludes'],
): Map<Include, FoundTemplate> {
  const includes = new Map<Include, FoundTemplate>()
  walk(body, (node) => {
    if (node.type !== 'Include') return
    const result = host.resolveInclude(includeNames(node.name))
    if ('sought' in result) {
      report[missingIncludes === 'warn' ? 'warn' : 'error'](
        'missing-include',
        node,
        node.name,
        result.sought,
        result.suggestion,
      )
      return
    }
    if (result.loose) report.warn(`include-${result.loose.by}`, node, node.name, result.loose.name)
    includes.set(node, result)
  })
  return includes
}
