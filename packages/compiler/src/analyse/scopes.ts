import type { Argument, Lookup, Node, Step } from '../ast.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { argumentsOf, bodiesOf } from '../walk.ts'

export interface Scope {
  /** `template` is the outermost scope. `top` is the same as `$Top` sees it, since an include argument may replace it. */
  kind: 'template' | 'top' | 'loop' | 'with'
  depth: number
  parent: Scope | undefined
  /** Whose include arguments lie over the item. `with $Top` and `with $Up` keep them. */
  overlay: 'template' | 'top' | undefined
  /** Where the item comes from. */
  subject: Reference | undefined
}

/** A lookup with `Up` and `Top` worked out. It has no scope if it goes past the top, and no steps if it is the scope. */
export interface Reference {
  scope: Scope | undefined
  steps: Step[]
}

export interface Scopes {
  /** The scope that each node stands in. */
  around: Map<Node, Scope>
  /** The scope that each `loop` and `with` opens. */
  opened: Map<Node, Scope>
  references: Map<Lookup, Reference>
}

export function resolveScopes(body: readonly Node[], report: Reporter): Scopes {
  const template: Scope = { kind: 'template', depth: 0, parent: undefined, overlay: 'template', subject: undefined }
  const top: Scope = { ...template, kind: 'top', overlay: 'top' }
  const scopes: Scopes = { around: new Map(), opened: new Map(), references: new Map() }

  /** Where a value is printed or tested, PHP reads a last `Up` or `Top` as an ordinary field. */
  function resolve(argument: Argument, from: Scope, mayEndOnScope: boolean): void {
    if (argument.type !== 'Lookup') return
    const reference: Reference = { scope: from, steps: [] }
    for (const step of argument.steps) {
      const navigates = mayEndOnScope || step !== argument.steps.at(-1)
      if (navigates && step.name === 'Top') {
        reference.scope &&= top
        reference.steps = []
      } else if (navigates && step.name === 'Up') {
        if (!reference.steps.pop()) reference.scope = reference.scope?.parent
      } else {
        reference.steps.push(step)
      }
      for (const inner of step.args) resolve(inner, from, false)
    }
    if (!reference.scope) report.warn('up-past-top', argument)
    scopes.references.set(argument, reference)
  }

  function open(node: Node, parent: Scope): Scope {
    if (node.type !== 'Loop' && node.type !== 'With') return parent
    const subject = node.subject ? scopes.references.get(node.subject)! : { scope: parent, steps: [] }
    const overlay = node.type === 'With' && subject.steps.length === 0 ? subject.scope?.overlay : undefined
    const scope: Scope = {
      kind: node.type === 'Loop' ? 'loop' : 'with',
      depth: parent.depth + 1,
      parent,
      overlay,
      subject,
    }
    scopes.opened.set(node, scope)
    return scope
  }

  function visit(nodes: readonly Node[], scope: Scope): void {
    for (const node of nodes) {
      if (node.type === 'Text') continue
      scopes.around.set(node, scope)
      const mayEndOnScope = node.type === 'Loop' || node.type === 'With' || node.type === 'Include'
      for (const argument of argumentsOf(node)) resolve(argument, scope, mayEndOnScope)
      const inner = open(node, scope)
      for (const nested of bodiesOf(node)) visit(nested, inner)
    }
  }

  visit(body, template)
  return scopes
}
