const SPECIAL = /["&'<>\n\r]/

/** As PHP's `htmlspecialchars`; with `breaks`, followed by `nl2br`. */
function escape(text: string, breaks: boolean): string {
  let escaped = ''
  let copied = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code > 62) continue
    let entity: string
    if (code === 34) entity = '&quot;'
    else if (code === 38) entity = '&amp;'
    else if (code === 39) entity = '&#039;'
    else if (code === 60) entity = '&lt;'
    else if (code === 62) entity = '&gt;'
    else if (breaks && (code === 10 || code === 13)) {
      escaped += text.slice(copied, i) + '<br />'
      copied = i
      // CR LF and LF CR are one break each.
      if (text.charCodeAt(i + 1) === 23 - code) i++
      continue
    } else continue
    escaped += text.slice(copied, i) + entity
    copied = i + 1
  }
  return escaped + text.slice(copied)
}

export function escapeXML(text: string): string {
  return SPECIAL.test(text) ? escape(text, false) : text
}

/** How a string prints: escaped, with a `<br />` before each line break. */
export function escapeText(text: string): string {
  return SPECIAL.test(text) ? escape(text, true) : text
}
