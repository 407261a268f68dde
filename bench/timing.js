const ROUNDS = 61
const BATCH_MS = 8
const WARM_UP_MS = 250

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** Reading a character makes V8 join a string's pieces, so that no engine wins by leaving that for later. */
function run(task, times) {
  let sink = 0
  const start = performance.now()
  for (let i = 0; i < times; i++) {
    const output = task()
    sink += output.charCodeAt(output.length >> 1)
  }
  if (!sink) throw new Error('A task gave no output')
  return (performance.now() - start) / times
}

/** The median milliseconds of each task, which returns a string. They take turns, so that noise hits all alike. */
export function race(tasks, rounds = ROUNDS) {
  const entries = Object.entries(tasks).map(([name, task]) => {
    let times = 1
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end;)
      times = Math.ceil(BATCH_MS / run(task, times))
    return { name, task, times, samples: [] }
  })
  for (let round = 0; round < rounds; round++) {
    for (const { task, times, samples } of round % 2 ? entries : entries.toReversed()) samples.push(run(task, times))
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]))
}
