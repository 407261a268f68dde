export type Translate = (english: string, german: string) => string

/** Stands in for a CMS that holds its content in two languages. The templates' own words are in `lang/de.yml`. */
export function translator(locale: string): Translate {
  return (english, german) => (locale.startsWith('de') ? german : english)
}
