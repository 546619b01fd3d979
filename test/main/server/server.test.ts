import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { SOCKET_PATH } from '../../../src-main/contract/wire.ts'
import { startServer } from '../../../src-main/server/server.ts'
import { Workbench } from '../../../src-main/service/workbench.ts'
import { scratchFolder } from '../../support/cli.ts'

const home = scratchFolder(afterAll)
const assets = join(home, 'assets')
mkdirSync(assets)
writeFileSync(join(assets, 'index.html'), 'the interface')
writeFileSync(join(home, 'private.txt'), 'not to be served')
const bench = new Workbench({ home, inline: true })
const server = await startServer(bench, { assets, token: 'right' })
const { port } = new URL(server.url)
afterAll(() => Promise.all([server.close(), bench.close()]))

async function fetched(path, headers = {}) {
  const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response')
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

function connected(query, headers) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${SOCKET_PATH}${query}`, { headers })
  return once(socket, 'open').then(() => socket)
}

test('the token opens the interface, under a strict content security policy', async () => {
  const { status, body, headers } = await fetched('/?token=right')
  expect([status, body]).toEqual([200, 'the interface'])
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/)
})

test.each([
  ['no token', '', {}, 401],
  ['a wrong token', '?token=wrong', {}, 401],
  ['a foreign Host', '?token=right', { host: 'elsewhere.example' }, 403],
  ['a Host that only starts like ours', '?token=right', { host: 'localhost.example' }, 403],
  ['a foreign Origin', '?token=right', { origin: 'http://elsewhere.example' }, 403],
  ['the Origin of another port', '?token=right', { origin: 'http://127.0.0.1:1' }, 403],
])('%s is refused, for files and for calls', async (_name, query, headers, status) => {
  expect((await fetched(`/${query}`, headers)).status).toBe(status)
  await expect(connected(query, headers)).rejects.toThrow(String(status))
})

test('the cookie fetches files, and makes no calls', async () => {
  const cookie = (await fetched('/?token=right')).headers['set-cookie'][0].split(';')[0]
  expect((await fetched('/index.html', { cookie })).status).toBe(200)
  await expect(connected('', { cookie })).rejects.toThrow('401')
})

test.each([
  '/../private.txt',
  '/%2e%2e/private.txt',
  '/..%2fprivate.txt',
  '/..\\private.txt',
  '/%00',
  '/%',
])('%s is not served', async (path) =>
  expect((await fetched(`${path}?token=right`)).status).toBe(404),
)

test('a message that is not a call ends its connection, and nothing else', async () => {
  const socket = await connected('?token=right')
  socket.send(Buffer.from([0xc1, 0, 0]))
  expect((await once(socket, 'close'))[0]).toBe(1007)
  expect((await fetched('/?token=right')).status).toBe(200)
})
