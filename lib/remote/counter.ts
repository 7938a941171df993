// Lends the bytes of files to workers, over a local socket, since the addon reads on threads of its own and
// must be able to wait. native/remote/channel.h is the other end, and describes the messages.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PrivateFolder } from '../private-folder.js'
import type { Cache, Need } from './cache.js'
import { diskFault } from './copy.js'
import { dropSpareBuffers } from './pages.js'

const KEY_LENGTH = 40
const MESSAGE_BYTES = 16
const LONGEST_READ = 2 ** 20
const LONGEST_WISH = 2 ** 26
const [READ, SCOUT_READ] = [0, 1]
const NEEDS: Record<number, Need> = { 2: 'next', 3: 'structure', 4: 'values' }
/** The whole path of a socket has room for about 100 bytes. */
const LONGEST_TEMPORARY_PATH = 70

interface Lent {
  readonly cache: Cache
  readonly sockets: Set<Socket>
}

export interface Loan {
  /** What the worker opens in place of a path. It tells nothing of where the file lies. */
  readonly ticket: string
  /** Any reading that is still going on then fails. */
  end(): void
}

/** Answers one thread of a worker, which sends nothing after a read until it has all the bytes. */
function serve(socket: Socket, loans: ReadonlyMap<string, Lent>): void {
  let lent: Lent | undefined
  let unread: Buffer = Buffer.alloc(0)
  let reply = Buffer.alloc(0)
  let isAnswering = false

  async function answer(cache: Cache, offset: number, length: number, isScout: boolean): Promise<void> {
    if (isAnswering || length > LONGEST_READ || offset + length > cache.size) return void socket.destroy()
    if (reply.length < length) reply = Buffer.alloc(Math.min(2 * length, LONGEST_READ))
    const bytes = reply.subarray(0, length)
    isAnswering = true
    const isRead = await cache.read(offset, bytes, isScout)
    isAnswering = false
    if (isRead) socket.write(bytes)
    else socket.destroy()
  }

  function obey({ cache }: Lent, message: Buffer): void {
    const offset = Number(message.readBigUInt64LE(0))
    const [length, kind] = [message.readUInt32LE(8), message.readUInt32LE(12)]
    const need = NEEDS[kind]
    if (length === 0 || offset >= cache.size) socket.destroy()
    else if (need) cache.wish(offset, Math.min(length, LONGEST_WISH), need)
    else if (kind === READ || kind === SCOUT_READ) void answer(cache, offset, length, kind === SCOUT_READ)
    else socket.destroy()
  }

  socket.on('data', (chunk: Buffer) => {
    unread = unread.length > 0 ? Buffer.concat([unread, chunk]) : chunk
    if (!lent && unread.length >= KEY_LENGTH) {
      lent = loans.get(unread.toString('latin1', 0, KEY_LENGTH))
      if (!lent) return void socket.destroy()
      lent.sockets.add(socket)
      unread = unread.subarray(KEY_LENGTH)
    }
    for (; lent && unread.length >= MESSAGE_BYTES; unread = unread.subarray(MESSAGE_BYTES)) obey(lent, unread)
  })
  socket.on('error', () => undefined)
  socket.on('close', () => lent?.sockets.delete(socket) && lent.sockets.size === 0 && lent.cache.rest())
  socket.unref()
}

/** It is open for as long as something is lent. */
class Counter {
  static current: Counter | undefined

  readonly loans = new Map<string, Lent>()
  readonly address: string
  readonly opening: Promise<unknown>
  readonly #folder: PrivateFolder | undefined
  readonly #server = createServer((socket) => serve(socket, this.loans)).unref()

  constructor() {
    if (process.platform !== 'win32')
      this.#folder = new PrivateFolder(
        Buffer.byteLength(tmpdir()) > LONGEST_TEMPORARY_PATH ? '/tmp' : tmpdir(),
      )
    this.address = this.#folder
      ? join(this.#folder.path, 'bytes')
      : `\\\\.\\pipe\\h5schema-${randomBytes(16).toString('hex')}`
    this.#server.on('error', () => undefined)
    this.opening = once(this.#server.listen({ path: this.address, exclusive: true }), 'listening')
    process.on('exit', this.#hangUp)
  }

  end(key: string): void {
    const lent = this.loans.get(key)
    if (!lent) return
    this.loans.delete(key)
    for (const socket of lent.sockets) socket.destroy()
    if (this.loans.size > 0) return
    Counter.current = undefined
    process.off('exit', this.#hangUp)
    this.#server.close()
    this.#folder?.removeSync()
    dropSpareBuffers()
  }

  /** A worker thread that waits for bytes would keep the process from ending. */
  readonly #hangUp = (): void => this.loans.forEach((_lent, key) => this.end(key))
}

/** Tickets sort by `place`, as the generator takes its files in the order of their paths. */
export async function lend(cache: Cache, place: number): Promise<Loan> {
  const key = place.toString(16).padStart(8, '0') + randomBytes(16).toString('hex')
  let counter: Counter | undefined
  const end = (): void => counter?.end(key)
  try {
    counter = Counter.current ??= new Counter()
    counter.loans.set(key, { cache, sockets: new Set() })
    await counter.opening
    return { ticket: `lent:${key}:${cache.size}:${counter.address}`, end }
  } catch (error) {
    end()
    throw diskFault(error as NodeJS.ErrnoException)
  }
}
