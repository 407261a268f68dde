import { morphChildren } from '../dom/morph.ts'
import { keepingState } from '../dom/state.ts'
import { mounted } from './templates.ts'

/** Makes in the page the changes that lie between two versions of its markup. What its scripts have done stays. */
export function patchDocument(before: Document, after: Document): void {
  patchAttributes(document.documentElement, before.documentElement, after.documentElement)
  patchAttributes(document.body, before.body, after.body)
  patchHead(before.head, after.head)
  if (before.title !== after.title) document.title = after.title

  const origins = new Map<Node, Element>()
  const foreign = new Set<Node>()
  pair(document.body, before.body, origins, foreign)
  keepingState(document.body, () => {
    // Left in place, an element that a script added could be morphed into one of the page's.
    const detached = [...foreign].filter((node) => node.parentNode === document.body && !(node as Element).id)
    for (const node of detached) document.body.removeChild(node)
    morphChildren(document.body, after.body, {
      isCurrent(node, next) {
        const origin = origins.get(node)
        // A mounted view updates its element by itself.
        if (mounted.has(node) && origin && isSameTag(origin, next)) return true
        return origin?.isEqualNode(next) ?? false
      },
      isForeign: (node) => foreign.has(node),
      keepsAttribute: (node, next, name) => origins.get(node)?.getAttribute(name) === next.getAttribute(name),
    })
    document.body.append(...detached)
  })
}

/** Finds the markup that each live element came from. The others are foreign, if all of the markup was found. */
function pair(live: Element, origin: Element, origins: Map<Node, Element>, foreign: Set<Node>): void {
  origins.set(live, origin)
  const isIntact = live.childElementCount === origin.childElementCount
  const unpaired: Element[] = []
  let wanted = origin.firstElementChild
  for (const child of live.children) {
    if (wanted && resembles(child, wanted, isIntact)) {
      pair(child, wanted, origins, foreign)
      wanted = wanted.nextElementSibling
    } else unpaired.push(child)
  }
  if (!wanted) for (const child of unpaired) foreign.add(child)
}

function resembles(live: Element, origin: Element, isIntact: boolean): boolean {
  if (live.tagName !== origin.tagName) return false
  const id = origin.getAttribute('id')
  if (id) return live.getAttribute('id') === id
  return (
    isIntact || origin.classList.length === 0 || [...origin.classList].some((name) => live.classList.contains(name))
  )
}

function isSameTag(origin: Element, next: Node): boolean {
  return origin.cloneNode().isEqualNode(next.cloneNode())
}

function patchAttributes(live: Element, before: Element, after: Element): void {
  for (const name of new Set([...before.getAttributeNames(), ...after.getAttributeNames()])) {
    const value = after.getAttribute(name)
    if (value === before.getAttribute(name)) continue
    if (name === 'class') {
      live.classList.remove(...before.classList)
      live.classList.add(...after.classList)
    } else if (value === null) live.removeAttribute(name)
    else live.setAttribute(name, value)
  }
}

/** Vite adds styles to the head, and swaps a stylesheet's link for one with a new time in its URL. */
function patchHead(before: Element, after: Element): void {
  const keyOf = (element: Element): string =>
    element.matches('link[rel=stylesheet]')
      ? `${new URL(element.getAttribute('href') ?? '', document.baseURI).href.replace(/\?(?:.*&)?t=\d+$/, '')} ${element.getAttribute('media')}`
      : element.outerHTML
  const byKey = (head: Element): Map<string, Element> =>
    new Map(
      [...head.children]
        .filter((element) => !element.matches('title, script:not([type$=json])'))
        .map((element) => [keyOf(element), element]),
    )
  const [live, old, next] = [byKey(document.head), byKey(before), byKey(after)]

  for (const key of old.keys()) if (!next.has(key)) live.get(key)?.remove()
  let previous: Element | undefined
  for (const [key, wanted] of next) {
    const element = live.get(key) ?? (old.has(key) ? undefined : wanted)
    if (!element) continue
    const isInOrder =
      element !== wanted && (!previous || previous.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    if (!isInOrder && previous) previous.after(element)
    else if (!isInOrder) document.head.prepend(element)
    previous = element
  }
}
