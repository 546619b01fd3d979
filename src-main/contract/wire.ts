/** How calls travel over the web socket. */
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack'
import { fromFailure, toFailure, type Failure } from './errors.ts'

export const SOCKET_PATH = '/api'

const extensionCodec = new ExtensionCodec()
extensionCodec.register({
  type: 0,
  encode: (value) =>
    value instanceof Error ? encode(toFailure(value), { ignoreUndefined: true }) : null,
  decode: (bytes) => fromFailure(decode(bytes) as Failure),
})

/** Options for both ends. Calls have no time limit: reading a huge file takes what it takes. */
export const wire = {
  serialize: (message: unknown) => encode(message, { extensionCodec, ignoreUndefined: true }),
  deserialize: (bytes: Uint8Array | ArrayBuffer) => decode(bytes, { extensionCodec }),
  timeout: -1,
}
