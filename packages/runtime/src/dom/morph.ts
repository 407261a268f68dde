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

/** What a morph leaves as it is. */
interface Exemptions {
  isCurrent(node: Node, next: Node): boolean
  isForeign(node: Node): boolean
  keepsAttribute(node: Element, next: Element, name: string): boolean
}

export function morphChildren(element: Element, next: Element, exempt?: Exemptions): void {
  let source: Node
  let isTypedIn = false

  void Idiomorph.morph(element, [...next.childNodes], {
    morphStyle: 'innerHTML',
    restoreFocus: false,
    callbacks: {
      beforeNodeMorphed(node, nextNode) {
        source = nextNode
        // Setting the value of the field being typed in would end a composition and lose its undo history.
        isTypedIn = node === node.ownerDocument!.activeElement && isSameField(node, nextNode)
        return !exempt?.isCurrent(node, nextNode)
      },
      afterNodeMorphed(node, nextNode) {
        // Idiomorph marks the option that a select merely starts on, as if the markup had.
        if (node.nodeName === 'OPTION')
          (node as HTMLOptionElement).defaultSelected = (nextNode as HTMLOptionElement).defaultSelected
      },
      beforeNodeRemoved: (node) => !exempt?.isForeign(node),
      beforeAttributeUpdated: (name, node) =>
        name === 'value' ? !isTypedIn : !exempt?.keepsAttribute(node, source as Element, name),
    },
  })
}

function isSameField(old: Node, next: Node): boolean {
  const properties = ['id', 'name', 'type', 'defaultValue'] as const
  return properties.every((name) => (old as HTMLInputElement)[name] === (next as HTMLInputElement)[name])
}
