import { type Page, pagesIn } from './pages.js'

/** Past this, wishes are ignored. They cost their reader no more than a wait. */
const MOST_WISHES = pagesIn(1024)

/** Pages that will be needed. They are fetched in order, only so far ahead, and held until they are read. */
export class Lane {
  readonly #wishes = new Set<number>()
  /** Fetched or on their way, the oldest first. */
  readonly #unread = new Set<Page>()

  constructor(private readonly capacity: number) {}

  get room(): number {
    return this.capacity - this.#unread.size
  }

  get firstWish(): number | undefined {
    return this.#wishes.values().next().value
  }

  wishesFor(number: number): boolean {
    return this.#wishes.has(number)
  }

  wish(number: number): void {
    if (this.#wishes.size < MOST_WISHES) this.#wishes.add(number)
  }

  keep(page: Page): void {
    this.#wishes.delete(page.number)
    if (this.#unread.has(page)) return
    page.hold()
    this.#unread.add(page)
  }

  release(page: Page): void {
    this.#wishes.delete(page.number)
    if (this.#unread.delete(page)) page.letGo()
  }

  /** Gives up the oldest pages that have come, which the reader may have passed by. */
  makeRoom(count: number): void {
    for (const page of this.#unread) {
      if (this.room >= count || page.arrival) return
      this.release(page)
    }
  }

  clear(): void {
    this.#wishes.clear()
    for (const page of this.#unread) this.release(page)
  }
}
