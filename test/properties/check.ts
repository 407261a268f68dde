import fc from 'fast-check'

const { PROPERTY_RUNS = '500', PROPERTY_SEED = '1' } = process.env

/** A long run needs `--testTimeout=0` too. */
export function check<Values>(property: fc.IProperty<Values>) {
  fc.assert(property, { numRuns: Number(PROPERTY_RUNS), seed: Number(PROPERTY_SEED) })
}

/** What `run` returns, or nothing if it throws an error with one of the product's own codes. */
export function unlessRefused<Result>(run: () => Result) {
  try {
    return run()
  } catch (error) {
    if (/^[a-z-]+$/.test((error as { code?: string }).code ?? '')) return undefined
    throw error
  }
}
