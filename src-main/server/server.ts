/** Serves the built interface and the contract on the loopback address. */
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createBirpc } from 'birpc'
import sirv from 'sirv'
import { WebSocketServer, type WebSocket } from 'ws'
import { InputError } from '../../src-workers/core/errors.ts'
import { LIMITS } from '../../src-workers/core/limits.ts'
import type { Api, Events } from '../contract/api.ts'
import { SOCKET_PATH, wire } from '../contract/wire.ts'
import { createApi } from '../service/handlers.ts'
import { INTERFACE_FOLDER } from '../service/installation.ts'
import type { Workbench } from '../service/workbench.ts'
import { cookieName, filesKey, queryToken, refusal } from './guard.ts'

const EVENTS = ['project', 'contents', 'job'] as const satisfies (keyof Events)[]

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; " +
    "img-src 'self' data: blob:; font-src 'self'; connect-src 'self'; base-uri 'none'; " +
    "form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-cache',
}

export interface ServerOptions {
  /** Default: any free port. */
  port?: number
  /** Default: a new random one. */
  token?: string
  assets?: string
}

export interface RunningServer {
  /** The address to open, token included. */
  url: string
  close(): Promise<void>
}

function connect(socket: WebSocket, bench: Workbench, api: Api): void {
  type Listeners = Record<keyof Events, (...values: unknown[]) => void>
  const page = createBirpc<Listeners, Api>(api, {
    ...wire,
    eventNames: [...EVENTS],
    post: (bytes) => socket.send(bytes),
    on: (receive) =>
      socket.on('message', (bytes) =>
        Promise.resolve(receive(bytes)).catch(() => socket.close(1007)),
      ),
  })
  for (const name of EVENTS) {
    const forward = (...values: unknown[]) => void page[name](...values)
    bench.on(name, forward)
    socket.on('close', () => bench.off(name, forward))
  }
  socket.on('error', () => socket.terminate())
}

function fileHandler(assets: string, token: string) {
  if (!existsSync(assets)) throw new InputError('The interface is not built. Run "npm run build".')
  // The folder is listed once, and only what is on that list is ever served.
  const files = sirv(assets, { etag: true })
  return (request: IncomingMessage, response: ServerResponse) => {
    response.setHeaders(new Map(Object.entries(HEADERS)))
    const refused = refusal(request, token, 'files')
    if (refused) {
      response.writeHead(refused.status, { 'Content-Type': 'text/plain' }).end(refused.reason)
      return
    }
    if (queryToken(request) !== null) {
      const cookie = `${cookieName(token)}=${filesKey(token)}; HttpOnly; SameSite=Strict; Path=/`
      response.setHeader('Set-Cookie', cookie)
    }
    files(request, response)
  }
}

export async function startServer(
  bench: Workbench,
  options: ServerOptions = {},
): Promise<RunningServer> {
  const {
    port = 0,
    token = randomBytes(24).toString('base64url'),
    assets = INTERFACE_FOLDER,
  } = options
  const api = createApi(bench)
  const server = createServer(fileHandler(assets, token))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.fileBytes + 2 ** 20 })
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy())
    const known = request.url?.split('?')[0] === SOCKET_PATH
    const status = refusal(request, token, 'calls')?.status ?? (known ? undefined : 404)
    if (status) stream.end(`HTTP/1.1 ${status} Refused\r\nConnection: close\r\n\r\n`)
    else sockets.handleUpgrade(request, stream, head, (socket) => connect(socket, bench, api))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(
    (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message
      throw new InputError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`)
    },
  )
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate()
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}
