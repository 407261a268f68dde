import type { RequireCall } from '../core/context.ts'
import type { Requirement } from '../core/options.ts'
import { elementsOf, findInDocument } from '../requirements/document.ts'
import { tagOf } from '../requirements/inject.ts'

/** The styles that each view has required, by their tags. */
const stylesByOwner = new Map<object, Map<string, Requirement>>()

export function noteStyles(owner: object, calls: readonly RequireCall[] = []): void {
  const styles = stylesByOwner.get(owner) ?? new Map<string, Requirement>()
  stylesByOwner.set(owner, styles)
  for (const call of calls) {
    if (call.action === 'add' && /css$/i.test(call.requirement.type))
      styles.set(tagOf(call.requirement), call.requirement)
  }
}

export function forgetStyles(owner: object): void {
  stylesByOwner.delete(owner)
}

/** Takes out of the page the styles that an edit has made unneeded. */
export function replacingStyles(owner: object, rerender: () => void): void {
  const before = stylesByOwner.get(owner) ?? []
  forgetStyles(owner)
  rerender()
  for (const [tag, requirement] of before) {
    if ([...stylesByOwner.values()].some((styles) => styles.has(tag))) continue
    for (const element of elementsOf(requirement)) findInDocument(element)?.remove()
  }
}
