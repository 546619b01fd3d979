/** The entry point of the utility process. */
import { hostService } from './service-host.ts'

const { parentPort } = process
const receive = hostService(
  (message) => parentPort.postMessage(message),
  () => process.exit(0),
)
parentPort.on('message', ({ data }) => {
  receive(data).catch((error) => {
    console.error(error)
    process.exit(1)
  })
})
