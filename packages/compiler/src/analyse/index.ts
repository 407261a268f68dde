import type { Include, Root } from '../ast.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { FoundTemplate } from '../host.ts'
import type { HostedOptions } from '../options.ts'
import { type Assets, resolveAssets } from './assets.ts'
import { resolveIncludes } from './includes.ts'
import { lint } from './lint.ts'
import { scanMarkup } from './markup.ts'
import { resolveScopes, type Scopes } from './scopes.ts'

/** What the names in a template refer to. The AST itself stays as it was parsed. */
export interface Analysis {
  root: Root
  scopes: Scopes
  includes: Map<Include, FoundTemplate>
  assets: Assets
}

export function analyse(root: Root, report: Reporter, options: HostedOptions): Analysis {
  const { host, missingIncludes } = options
  const elements = scanMarkup(report.source, root.body)
  const scopes = resolveScopes(root.body, report)
  lint(root.body, elements, report)
  return {
    root,
    scopes,
    includes: resolveIncludes(root.body, host, report, missingIncludes),
    assets: resolveAssets(root.body, elements, scopes, host, report),
  }
}
