import { Idiomorph } from 'idiomorph'
import { keepingState } from './state.ts'

/** Makes an element's children match some markup. */
export function morph(element: Element, html: string): void {
  // Parsing it as the element's own content keeps rows in a table and shapes in an SVG.
  const next = element.ownerDocument.createElement('template').content.ownerDocument.importNode(element)
  next.innerHTML = html
  if (!element.firstChild) return element.replaceChildren(...next.childNodes)
  keepingState(element, () => morphChildren(element, next))
}

/** `isCurrent` tells which elements to leave as they are. */
export function morphChildren(element: Element, next: Element, isCurrent?: (old: Node, next: Node) => boolean): void {
  // Setting the value of the field being typed in would end a composition and lose its undo history.
  let typedIn: Node | undefined
  void Idiomorph.morph(element, [...next.childNodes], {
    morphStyle: 'innerHTML',
    restoreFocus: false,
    callbacks: {
      beforeNodeMorphed(old, node) {
        if (old === element.ownerDocument.activeElement && isSameField(old, node)) typedIn = old
        return !isCurrent?.(old, node)
      },
      beforeAttributeUpdated: (name, node) => name !== 'value' || node !== typedIn,
    },
  })
}

function isSameField(old: Node, next: Node): boolean {
  const properties = ['id', 'name', 'type', 'defaultValue'] as const
  return properties.every((name) => (old as HTMLInputElement)[name] === (next as HTMLInputElement)[name])
}
