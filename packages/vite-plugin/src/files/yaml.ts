import { parseAllDocuments } from 'yaml'
import { Reporter } from '#compiler'
import { readText } from './decode.ts'

/** Each document of a file. All scalars are strings, so that Norwegian `no` and a message `1.0` stay as written. */
export function readYaml(file: string): unknown[] {
  const text = readText(file).replace(/\r(?!\n)/g, '\n')
  const fail = (offset: number, problem: string): never =>
    new Reporter(text, file).fail('invalid-yaml', { start: offset, end: offset + 1 }, problem)

  const documents = parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  })
  return documents.map((document) => {
    const [error] = document.errors
    if (error) fail(error.pos[0], error.message)
    try {
      return document.toJS() as unknown
    } catch (cause) {
      return fail(document.range[0], (cause as Error).message)
    }
  })
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
