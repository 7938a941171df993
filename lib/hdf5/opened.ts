import { addon, type NativeFile, type OpenOptions } from './addon.js'
import { Catalogue } from './catalogue.js'
import { guarded } from './guarded.js'

const PROGRESS_INTERVAL_MS = 100
const OBJECTS_BETWEEN_CLOCK_READS = 16

/** A file that the addon has open, and the progress through it. All views of the file share it. */
export class Opened {
  readonly native: NativeFile
  readonly catalogue = Catalogue.forNextFile()
  readonly #size: number
  readonly #onProgress: OpenOptions['onProgress']
  #objects = 0
  #lastProgress = Date.now()

  constructor(path: string, options: OpenOptions) {
    const { File } = addon()
    this.#onProgress = options.onProgress
    this.native = guarded(
      () => new File(path, options, this.catalogue.native, (bytes) => this.#progress(bytes)),
    )
    this.#size = this.native.size()
  }

  countObject(): void {
    if (++this.#objects % OBJECTS_BETWEEN_CLOCK_READS === 0) this.#progress(this.native.bytesRead())
  }

  /** Reports progress a last time, and closes. */
  close(): void {
    const bytes = this.native.bytesRead()
    this.native.close()
    this.#lastProgress = 0
    this.#progress(bytes)
  }

  #progress(bytes: number): void {
    if (!this.#onProgress || Date.now() - this.#lastProgress < PROGRESS_INTERVAL_MS) return
    this.#lastProgress = Date.now()
    this.#onProgress({ bytes, totalBytes: Math.max(bytes, this.#size), objects: this.#objects })
  }
}
