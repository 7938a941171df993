import type { Span } from '../syntax/tree.js'

/** An expression cannot be evaluated. This is an ordinary outcome, so it has no stack trace to pay for. */
export class Failure {
  /** The loop variables at the time. Like `part`, they are filled in on the way out. */
  readonly variables: [name: string, value: unknown][] = []

  constructor(
    readonly reason: string,
    /** The smallest part that failed. */
    public part?: Span,
  ) {}
}

export function fail(reason: string, part?: Span): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new Failure(reason, part)
}
