import { printable } from '../text/printable.js'
import type { Formatter } from './formatter.js'

// JSON.stringify leaves C1 controls and reordering marks as they are. The escapes of `printable` are JSON's own.

export function ndjsonFormatter(): Formatter {
  return { head: '', file: (report) => `${printable(JSON.stringify(report))}\n`, tail: () => [] }
}

/** `valid` comes last, since it is known last. */
export function jsonFormatter(): Formatter {
  return {
    head: '{\n  "files": [',
    file(report, index) {
      const lines = JSON.stringify(report, null, 2).split('\n')
      return (index > 0 ? ',' : '') + lines.map((line) => `\n    ${printable(line)}`).join('')
    },
    tail: (summary) => [`\n  ],\n  "valid": ${summary.status === 'valid'}\n}\n`],
  }
}
