import fs from 'node:fs'
import path from 'node:path'
import { Lexer, type Tokens } from 'marked'
import { type Files, REPO } from '../support/app.ts'

const inDocs = fs.readdirSync(path.join(REPO, 'docs'), { recursive: true, encoding: 'utf8' })

/** Paths from the repository's root. */
export const PAGES = ['README.md', ...inDocs.map((file) => `docs/${file.replaceAll('\\', '/')}`)]
  .filter((file) => file.endsWith('.md'))
  .sort()

export function blocksOf(page: string) {
  return Lexer.lex(fs.readFileSync(path.join(REPO, page), 'utf8')).filter(({ type }) => type !== 'space')
}

export function codeIn(page: string, lang: string): string[] {
  return blocksOf(page).flatMap((block) => (block.type === 'code' && block.lang === lang ? [block.text] : []))
}

/** A cell's code, or nothing for a cell that is empty or prose. */
function codeOf({ tokens }: Tokens.TableCell) {
  return tokens.length === 1 && tokens[0].type === 'codespan' ? (tokens[0].text as string) : ''
}

/** The rows of a page's tables, by column. `setUp` is the last `js example` block above each. */
export function rowsOf(page: string) {
  let setUp = ''
  return blocksOf(page).flatMap((block) => {
    if (block.type === 'code' && block.lang === 'js example') setUp = block.text
    if (block.type !== 'table') return []
    const { header, rows } = block as Tokens.Table
    return rows.map((row) => ({
      setUp,
      cells: Object.fromEntries(row.map((cell, index) => [header[index].text, codeOf(cell)])),
    }))
  })
}

/** The files that a page tells the reader to create: each is a code block under its path in bold. */
export function projectOf(page: string): Files {
  const blocks = blocksOf(page)
  return Object.fromEntries(
    blocks.flatMap((block, index) => {
      const file = /^\*\*`([^`]+)`\*\*$/.exec(blocks[index - 1]?.raw.trim() ?? '')?.[1]
      return file && block.type === 'code' ? [[file, `${block.text}\n`]] : []
    }),
  )
}
