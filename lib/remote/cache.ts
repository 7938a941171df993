// Latency is the cost of a remote file. So what will be needed is fetched early, many ranges at once, neighbours joined.
import { Lane } from './lane.js'
import { Page, PAGE_BYTES, pagesIn } from './pages.js'
import type { Ranges } from './source.js'

/** Of those that nobody waits for yet. */
const MOST_REQUESTS = 32
/** In pages, as are all that follow. */
const LONGEST_REQUEST = pagesIn(2)
const SHORTEST_MISS = 4
/** Fetching so much that nobody wants is cheaper than another request. */
const LARGEST_GAP = 2
const FIRST_GUESS = 16
const LONGEST_GUESS = pagesIn(8)
/** Once picking from a file has taken as long as fetching it whole would have, the rest is fetched, if it is small. */
const WORTH_A_REQUEST = pagesIn(1)
const SMALL_FILE = pagesIn(12)

/** What a reader is about to read; and the structures and values that the scout has found ahead of it. */
export type Need = 'next' | 'structure' | 'values'

const pageAt = (offset: number): number => Math.floor(offset / PAGE_BYTES)

export class Cache {
  readonly size: number
  readonly #ranges: Ranges
  readonly #onFailure: (error: unknown) => void
  readonly #pages = new Map<number, Page>()
  /** The most urgent first. */
  readonly #lanes: Record<Need, Lane> = {
    next: new Lane(pagesIn(32)),
    structure: new Lane(pagesIn(16)),
    values: new Lane(pagesIn(8)),
  }
  readonly #allLanes = Object.values(this.#lanes)
  /** By the page whose reading shows that a reader goes straight on: how many pages were guessed from there. */
  readonly #guesses = new Map<number, number>()
  #waitingScouts: ((mayGoOn: boolean) => void)[] = []
  #requests = 0
  #requestsMade = 0
  #plan: NodeJS.Immediate | undefined
  #isClosed = false

  /** After a request has failed, the cache is closed. */
  constructor(ranges: Ranges, onFailure: (error: unknown) => void) {
    this.size = ranges.size
    this.#ranges = ranges
    this.#onFailure = onFailure
  }

  /** Takes the first bytes of the file, which came with its size. */
  begin(pieces: Uint8Array[]): void {
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0)
    const pages = this.#newPages(0, length === this.size ? this.#pageCount : pageAt(length))
    pieces.forEach(fillerOf(pages))
    pages.forEach((page) => page.letGo())
    if (length > 0) this.#countRequest()
  }

  wish(offset: number, length: number, need: Need): void {
    const end = Math.min(pageAt(offset + length - 1) + 1, this.#pageCount)
    for (let number = pageAt(offset); number < end; number++) {
      // A page that is here now may not last until a long queue of values comes to it.
      if (need === 'next' || !this.#pages.has(number)) this.#lanes[need].wish(number)
    }
    this.#planRequests()
  }

  /** Fills `out` from inside the file. False if that cannot be done. */
  async read(offset: number, out: Buffer, isScout: boolean): Promise<boolean> {
    const [first, end] = [pageAt(offset), pageAt(offset + out.length - 1) + 1]
    while (isScout && !this.#pages.has(first) && this.#lanes.structure.room <= 0) {
      if (!(await new Promise((resolve) => this.#waitingScouts.push(resolve)))) return false
    }
    if (this.#isClosed) return false
    const pages: Page[] = []
    for (let number = first; number < end; number++) {
      if (isScout && !this.#pages.has(number)) this.#scoutMissed(number, end)
      if (!this.#pages.has(number)) this.#missed(number, end)
      const page = this.#pages.get(number) as Page
      page.hold()
      pages.push(page)
      if (!isScout) this.#used(page)
    }
    if (!isScout && pages.some(({ arrival }) => arrival !== undefined)) this.#makeWay()
    for (const { arrival } of pages) if (arrival !== undefined) await arrival
    // More is wished for than fits, so these bytes would be gone before anybody came back to them.
    const { room, firstWish } = this.#lanes.next
    const isStreaming = out.length > PAGE_BYTES && firstWish !== undefined && room < 2 * LONGEST_REQUEST
    for (const page of pages) {
      const at = page.number * PAGE_BYTES - offset
      page.bytes.copy(out, Math.max(at, 0), Math.max(-at, 0))
      page.letGo()
      if (isStreaming && at >= 0 && at + PAGE_BYTES <= out.length) page.dropIfIdle()
    }
    this.#planRequests()
    return !this.#isClosed
  }

  /** The reader has closed the file, though it may open it again. */
  rest(): void {
    for (const lane of this.#allLanes) lane.clear()
    this.#guesses.clear()
    this.#wakeScouts(false)
  }

  close(): void {
    this.#isClosed = true
    clearImmediate(this.#plan)
    this.rest()
    for (const page of this.#pages.values()) page.drop()
  }

  get #pageCount(): number {
    return Math.ceil(this.size / PAGE_BYTES)
  }

  #scoutMissed(first: number, end: number): void {
    const lane = this.#lanes.structure
    for (let number = first; number < end; number++) if (!this.#pages.has(number)) lane.wish(number)
    this.#fetchWished(lane, first)
  }

  #missed(first: number, end: number): void {
    const lane = this.#allLanes.find((each) => each.wishesFor(first))
    if (lane) return this.#fetchWished(lane, first)
    if (!this.#pages.has(first - 1)) return this.#fetchMissing(first, Math.max(end, first + SHORTEST_MISS))
    const guess = Math.max(FIRST_GUESS, 2 * (end - first))
    this.#guesses.set(end, guess)
    this.#fetchMissing(first, end + guess)
  }

  /** The reader has to wait, so a lane that is full may hold what it does not need. */
  #makeWay(): void {
    for (const lane of [this.#lanes.next, this.#lanes.structure]) lane.makeRoom(LONGEST_REQUEST)
    this.#planRequests()
  }

  #used(page: Page): void {
    for (const lane of this.#allLanes) lane.release(page)
    const guessed = this.#guesses.get(page.number)
    if (guessed === undefined) return
    const [next, guess] = [page.number + guessed, Math.min(2 * guessed, LONGEST_GUESS)]
    this.#guesses.delete(page.number)
    this.#guesses.set(next, guess)
    this.wish(next * PAGE_BYTES, guess * PAGE_BYTES, 'next')
  }

  /** Waits a turn, so that the wishes which come together can be joined. */
  #planRequests(): void {
    if (this.#isClosed) return
    this.#plan ??= setImmediate(() => {
      this.#plan = undefined
      if (this.#lanes.structure.room > 0) this.#wakeScouts(true)
      for (const lane of this.#allLanes) {
        for (let first; this.#requests < MOST_REQUESTS && lane.room >= LONGEST_REQUEST;) {
          if ((first = lane.firstWish) === undefined) break
          this.#fetchWished(lane, first)
        }
      }
    })
  }

  #wakeScouts(mayGoOn: boolean): void {
    for (const wake of this.#waitingScouts.splice(0)) wake(mayGoOn)
  }

  /** Fetches a page together with the lane's other wishes that follow it closely. */
  #fetchWished(lane: Lane, first: number): void {
    const page = this.#pages.get(first)
    if (page) return lane.keep(page)
    let end = first + 1
    for (let next = end; next <= end + LARGEST_GAP && next < first + LONGEST_REQUEST; next++) {
      if (this.#pages.has(next)) break
      if (lane.wishesFor(next)) end = next + 1
    }
    lane.wish(first)
    this.#fetch(first, end)
  }

  #fetchMissing(from: number, to: number): void {
    const last = Math.min(to, this.#pageCount)
    for (let first = from, end; first < last; first = Math.max(end, first + 1)) {
      for (end = first; end < last && end < first + LONGEST_REQUEST && !this.#pages.has(end);) end++
      if (end > first) this.#fetch(first, end)
    }
  }

  #countRequest(): void {
    const isTime = ++this.#requestsMade === Math.ceil(this.#pageCount / WORTH_A_REQUEST)
    if (isTime && this.#pageCount <= SMALL_FILE) this.#fetchMissing(0, this.#pageCount)
  }

  #newPages(first: number, end: number): Page[] {
    return Array.from({ length: end - first }, (_, index) => new Page(this.#pages, first + index))
  }

  #fetch(first: number, end: number): void {
    const pages = this.#newPages(first, end)
    const offset = first * PAGE_BYTES
    this.#requests++
    const arrival = this.#ranges
      .read(offset, Math.min(end * PAGE_BYTES, this.size) - offset, fillerOf(pages))
      .catch((error: unknown) => {
        if (this.#isClosed) return
        this.close()
        this.#onFailure(error)
      })
      .then(() => {
        for (const page of pages) {
          page.arrival = undefined
          page.letGo()
        }
        this.#requests--
        this.#planRequests()
      })
    for (const page of pages) {
      page.arrival = arrival
      for (const lane of this.#allLanes) if (lane.wishesFor(page.number)) lane.keep(page)
    }
    this.#countRequest()
  }
}

/** Returns a function that puts one piece after another into the pages, as far as they go. */
function fillerOf(pages: Page[]): (piece: Uint8Array) => void {
  let filled = 0
  return (piece) => {
    for (let at = 0, page; at < piece.length && (page = pages[pageAt(filled)]);) {
      const start = filled % PAGE_BYTES
      const part = piece.subarray(at, at + PAGE_BYTES - start)
      page.bytes.set(part, start)
      at += part.length
      filled += part.length
    }
  }
}
