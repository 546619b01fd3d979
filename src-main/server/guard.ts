/** Who may talk to the server: only a page that it served itself, and that knows the token. */
import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** Any port, because an SSH tunnel may end on another. The name is what defeats DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/

export interface Refusal {
  status: 401 | 403
  reason: string
}

const digest = (text: string) => createHash('sha256').update(text).digest()

/** Cookies are shared by all ports of a host, so each server has a name of its own. */
export const cookieName = (token: string) => `parityforge-${digest(token).toString('hex', 0, 4)}`

export function queryToken({ url = '' }: IncomingMessage): string | null {
  return new URLSearchParams(url.split('?')[1]).get('token')
}

function cookieToken({ headers }: IncomingMessage, name: string): string | undefined {
  const cookies = headers.cookie?.split(/;\s*/) ?? []
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1)
}

/** The cookie only fetches the interface's files. Calls need the token itself. */
export function refusal(
  request: IncomingMessage,
  token: string,
  use: 'files' | 'calls',
): Refusal | null {
  const { host = '', origin } = request.headers
  if (!LOOPBACK_HOST.test(host)) return { status: 403, reason: 'This host name is not served.' }
  if (origin !== undefined && origin !== `http://${host}`) {
    return { status: 403, reason: 'Pages of other origins are not served.' }
  }
  const offered = queryToken(request) ?? cookieToken(request, cookieName(token))
  const expected = use === 'calls' || queryToken(request) !== null ? token : filesKey(token)
  if (timingSafeEqual(digest(offered ?? ''), digest(expected))) return null
  return {
    status: 401,
    reason: 'Open the whole address that Parity Forge printed, with its token.',
  }
}

/** What the cookie holds. Other servers on this host see it, so it must not reveal the token. */
export const filesKey = (token: string) => digest(`files ${token}`).toString('hex')
