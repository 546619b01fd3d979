/** The web socket to the service. It reconnects by itself, and calls wait until it is open. */
import { createEventHook, until } from '@vueuse/core'
import { createBirpc, type BirpcReturn } from 'birpc'
import { ref } from 'vue'
import type { Api, CallName } from '../../src-main/contract/api.ts'
import type { Job } from '../../src-main/contract/records.ts'
import { SOCKET_PATH, wire } from '../../src-main/contract/wire.ts'

const RETRY_MILLISECONDS = 1000

export const connection = ref<'opening' | 'open' | 'lost'>('opening')

export const events = {
  project: createEventHook(),
  contents: createEventHook(),
  job: createEventHook<Job>(),
}

const listeners = {
  project: () => void events.project.trigger(),
  contents: () => void events.contents.trigger(),
  job: (job: Job) => void events.job.trigger(job),
}

let service: BirpcReturn<Api, typeof listeners>

/** Moves the token out of the address bar, where it would be seen and bookmarked. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token')
  if (given) {
    localStorage.setItem('token', given)
    history.replaceState(history.state, '', location.pathname + location.hash)
  }
  return localStorage.getItem('token') ?? ''
}

const token = takeToken()

function connect(): void {
  const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}?token=${token}`)
  socket.binaryType = 'arraybuffer'
  service = createBirpc<Api, typeof listeners>(listeners, {
    ...wire,
    post: (bytes) => socket.send(bytes),
    on: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
  })
  socket.addEventListener('open', () => {
    connection.value = 'open'
    listeners.project()
  })
  socket.addEventListener('close', () => {
    connection.value = 'lost'
    service.$close(new Error('The connection to Parity Forge was lost.'))
    setTimeout(connect, RETRY_MILLISECONDS)
  })
}

connect()

export const api = new Proxy({} as Api, {
  get:
    (_, name: CallName) =>
    async (...values: unknown[]) => {
      if (connection.value !== 'open') await until(connection).toBe('open')
      return (service[name] as (...values: unknown[]) => unknown)(...values)
    },
})
