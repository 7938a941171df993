import type { FileProgress, Input } from '../index.js'
import { isAddress } from '../remote/address.js'
import { discover, STANDARD_INPUT } from './discover.js'
import { progressLine } from './progress-line.js'
import { statsOf } from './sniff.js'
import { isTerminal } from './terminal.js'

const DELAY_MS = 1000
const REDRAW_MS = 200
const ERASE_LINE = '\r\x1b[K'

const isOnDisk = (input: Input): input is string =>
  typeof input === 'string' && input !== STANDARD_INPUT && !isAddress(input)

/** A line on standard error that appears once a run has taken a second. */
export class ProgressBar {
  readonly #start = Date.now()
  readonly #inHand = new Map<string, FileProgress>()
  readonly #finished = { files: 0, bytes: 0 }
  #totalBytes: number | undefined
  #timer: NodeJS.Timeout | undefined
  #isShown = false

  /** `paths` are all the files and folders of the run, if they are known. */
  constructor(paths: readonly Input[] | undefined) {
    this.#timer = setTimeout(() => {
      process.on('exit', () => this.erase())
      if (paths?.every(isOnDisk)) void this.#measure(paths)
      this.#timer = setInterval(() => this.#draw(), REDRAW_MS).unref()
    }, DELAY_MS).unref()
  }

  readonly update = (progress: FileProgress): void => {
    this.#inHand.set(progress.file, progress)
  }

  finish(file: string): void {
    this.#finished.files++
    this.#finished.bytes += this.#inHand.get(file)?.totalBytes ?? 0
    this.#inHand.delete(file)
  }

  /** Makes room for other text. The bar comes back beneath it. */
  erase(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE)
    this.#isShown = false
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.erase()
  }

  /** The run finds its files as it goes, so the total takes a search of its own. */
  async #measure(paths: readonly string[]): Promise<void> {
    let total = 0
    for await (const { kind, path } of discover(paths)) {
      if (!this.#timer) return
      if (kind === 'file') total += statsOf(path)?.size ?? 0
    }
    this.#totalBytes = total
  }

  #draw(): void {
    const inHand = [...this.#inHand.values()]
    const line = progressLine({
      seconds: (Date.now() - this.#start) / 1000,
      files: this.#finished.files,
      objects: inHand.reduce((sum, { objects }) => sum + objects, 0),
      bytes: inHand.reduce((sum, { bytes }) => sum + bytes, this.#finished.bytes),
      totalBytes: this.#totalBytes,
    })
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1))
    this.#isShown = true
  }
}

export function progressBar(paths: readonly Input[] | undefined, quiet = false): ProgressBar | undefined {
  return !quiet && isTerminal(process.stderr) ? new ProgressBar(paths) : undefined
}
