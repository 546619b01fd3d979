/** The desktop service in a child process of plain Node. */
import { hostService } from '../../src-main/electron/service-host.ts'

process.on(
  'message',
  hostService(
    (message) => process.send(message),
    () => process.exit(),
  ),
)
