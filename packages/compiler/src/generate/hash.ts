/** 64 bits in two lanes of FNV-1a. It tells texts apart; it does not resist an attacker. */
export function hash(text: string): string {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    low = Math.imul(low ^ unit, 0x01000193)
    high = Math.imul(high ^ unit, 0x85ebca6b)
    high ^= high >>> 15
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`
}
