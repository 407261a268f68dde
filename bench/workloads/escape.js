const SPECIAL = /["&'<>\n\r]/

/** What a careful author would write for Silverstripe's escaping: no work for plain text, and one pass otherwise. */
export function esc(text) {
  if (!SPECIAL.test(text)) return text
  let out = ''
  let from = 0
  for (let i = 0; i < text.length; i++) {
    let entity
    switch (text.charCodeAt(i)) {
      case 10:
        entity = '<br />\n'
        break
      case 34:
        entity = '&quot;'
        break
      case 38:
        entity = '&amp;'
        break
      case 39:
        entity = '&#039;'
        break
      case 60:
        entity = '&lt;'
        break
      case 62:
        entity = '&gt;'
        break
      default:
        continue
    }
    out += text.slice(from, i) + entity
    from = i + 1
  }
  return out + text.slice(from)
}
