/** The benchmarks. Name some to run only those: `npm run bench -- ldpc edges`. */
import { cpus } from 'node:os'
import { convolutional } from './convolutional.ts'
import { hadamard } from './hadamard.ts'
import { edges, ldpc } from './ldpc.ts'
import { service } from './service.ts'
import { construction, files } from './sizes.ts'

const BENCHMARKS = { ldpc, edges, convolutional, hadamard, service, construction, files }
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}. Ratios: median (range).`,
)
for (const name of names) {
  if (!Object.hasOwn(BENCHMARKS, name))
    throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`)
  console.log(name)
  await BENCHMARKS[name]()
}
