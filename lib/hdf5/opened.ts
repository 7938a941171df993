import { addon, type NativeFile, type OpenOptions } from './addon.js'
import { Catalogue } from './catalogue.js'
import { guarded } from './guarded.js'
import type { Progress } from './model.js'

const PROGRESS_INTERVAL_MS = 100
const OBJECTS_BETWEEN_CLOCK_READS = 16

/** A file that the addon has open, and the progress through it. All views of the file share it. */
export class Opened {
  readonly native: NativeFile
  readonly catalogue = Catalogue.forNextFile()
  readonly size: number
  readonly #onProgress: OpenOptions['onProgress']
  #objects = 0
  #lastProgress = Date.now()

  constructor(path: string, options: OpenOptions) {
    const { File } = addon()
    this.#onProgress = options.onProgress
    this.native = guarded(() => new File(path, options, this.catalogue.native, () => this.#progressed()))
    this.size = this.native.size()
  }

  countObject(): void {
    if (++this.#objects % OBJECTS_BETWEEN_CLOCK_READS === 0) this.#progressed()
  }

  /** Reports progress a last time, and closes. */
  close(): void {
    const progress = this.#progress()
    this.native.close()
    this.#onProgress?.(progress)
  }

  #progressed(): void {
    if (!this.#onProgress || Date.now() - this.#lastProgress < PROGRESS_INTERVAL_MS) return
    this.#lastProgress = Date.now()
    this.#onProgress(this.#progress())
  }

  #progress(): Progress {
    const bytes = this.native.bytesRead()
    return {
      bytes,
      totalBytes: Math.max(bytes, this.size),
      objects: this.#objects + this.native.objectsVerified(),
    }
  }
}
