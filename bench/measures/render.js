import assert from 'node:assert/strict'
import { load, themeFiles } from '../app.js'
import { PEERS } from '../peers.js'
import { OURS, ratio, table, target, time } from '../report.js'
import { race } from '../timing.js'
import { templatesOf, WORKLOADS } from '../workloads/index.js'

/** Engines spell entities differently, and differ on whether `'` and `=` need one. */
const normalise = (html) =>
  html
    .replace(/&#(?:0?39|x27);/g, "'")
    .replace(/&#34;/g, '&quot;')
    .replace(/&#x3D;/g, '=')

export async function render() {
  // One bundle, so that the workloads share a runtime as an app's templates do.
  const names = Object.keys(WORKLOADS)
  const ours = await load({
    ...Object.assign({}, ...names.map((name) => themeFiles(WORKLOADS[name].templates.ss, name))),
    'main.js': names.map((name) => `export { default as ${name} } from './${name}/templates/Main.ss'`).join('\n'),
  })

  const races = names.map((name) => {
    const workload = WORKLOADS[name]
    const peers = Object.entries(PEERS).map(([engine, peer]) => [
      peer.label,
      peer.prepare(templatesOf(workload, engine)),
    ])
    const tasks = [['By hand', workload.hand], [OURS, ours[name]], ...peers].map(([label, run]) => {
      assert.equal(
        normalise(run(workload.data)),
        normalise(workload.hand(workload.data)),
        `${label} differs on ${name}`,
      )
      return [label, () => run(workload.data)]
    })
    return Object.fromEntries(tasks)
  })
  const results = Object.fromEntries(races.map((tasks, index) => [names[index], race(tasks)]))

  const labels = [OURS, ...Object.values(PEERS).map(({ label }) => label)]
  table(
    'Render time, as a multiple of a hand-written function',
    ['Workload', 'By hand', ...labels],
    Object.entries(results).map(([name, ms]) => [
      name,
      time(ms['By hand']),
      ...labels.map((label) => ratio(ms[label], ms['By hand'])),
    ]),
  )
  for (const [name, ms] of Object.entries(results)) {
    target(
      `${name} is faster than every peer`,
      labels.slice(1).every((label) => ms[OURS] < ms[label]),
    )
  }
  for (const name of ['list', 'page'])
    target(`${name} is within 1.15 of hand-written`, results[name][OURS] <= 1.15 * results[name]['By hand'])
}
