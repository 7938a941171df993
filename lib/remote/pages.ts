// The memory of every file's cache. Buffers are used again, since the collector would let many pile up.
import { availableParallelism } from 'node:os'

/** native/remote/remote_file.cpp reads by the same pages. */
export const PAGE_BYTES = 16 * 1024

export const pagesIn = (mebibytes: number): number => (mebibytes * 2 ** 20) / PAGE_BYTES

const MOST_IDLE = pagesIn(Math.min(12 * availableParallelism(), 256))

/** Those that nobody holds, of all files. The longest unused comes first. */
const idle = new Set<Page>()
const spareBuffers: Buffer[] = []

export function dropSpareBuffers(): void {
  spareBuffers.length = 0
}

/** A part of a file. Once nobody holds it, it stays only while there is room. */
export class Page {
  readonly bytes = spareBuffers.pop() ?? Buffer.allocUnsafeSlow(PAGE_BYTES)
  /** Settles when the request for it has ended, well or not. */
  arrival: Promise<void> | undefined
  #holds = 1

  /** Enters itself into `table`. It is held until its maker lets go. */
  constructor(
    private readonly table: Map<number, Page>,
    readonly number: number,
  ) {
    table.set(number, this)
  }

  hold(): void {
    if (this.#holds++ === 0) idle.delete(this)
  }

  letGo(): void {
    if (--this.#holds > 0) return
    if (!this.table.has(this.number)) return
    idle.add(this)
    if (idle.size > MOST_IDLE) idle.values().next().value?.drop()
  }

  dropIfIdle(): void {
    if (idle.has(this)) this.drop()
  }

  drop(): void {
    this.table.delete(this.number)
    if (idle.delete(this)) spareBuffers.push(this.bytes)
  }
}
