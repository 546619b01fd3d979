/** The `parityforge` command. It exits with 2 for bad input, and with 1 for any other failure. */
import { CommanderError } from 'commander'
import { toFailure } from '../contract/errors.ts'
import { remark } from './output.ts'
import { createProgram } from './program.ts'

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') remark(`error: Cannot write the output: ${error.message}`)
  process.exit(error.code === 'EPIPE' ? 0 : 1)
})

try {
  await createProgram().parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else {
    const { kind, message } = toFailure(error)
    remark(`error: ${message}`)
    if (process.env.PARITYFORGE_DEBUG) console.error(error)
    process.exitCode = kind === 'input' ? 2 : 1
  }
}
