// Python's `round`: to the nearest, and a half to the even neighbour.
import { fail } from './failure.js'
import { magnitude, type Numeric, spellFloat } from './numbers.js'

/** Past this many digits on either side of the point, rounding leaves any float as it is, or makes it 0. */
const MOST_DIGITS = 400n

/** The divisor is above 0. */
function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const [whole, twiceRest] = [magnitude(dividend) / divisor, 2n * (magnitude(dividend) % divisor)]
  const rounded = twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n) ? whole + 1n : whole
  return dividend < 0n ? -rounded : rounded
}

/** The very value of a finite number, as a quotient. */
function fractionOf(number: Numeric): [bigint, bigint] {
  if (typeof number === 'bigint') return [number, 1n]
  let doublings = 0n
  for (; !Number.isInteger(number); doublings++) number *= 2
  return [BigInt(number), 1n << doublings]
}

export function roundToInteger(number: Numeric): bigint {
  if (typeof number === 'number' && !Number.isFinite(number)) fail(`${spellFloat(number)} is not an integer`)
  return roundedQuotient(...fractionOf(number))
}

export function roundTo(number: Numeric, digits: bigint): Numeric {
  const isInteger = typeof number === 'bigint'
  if (isInteger ? digits >= 0n : !Number.isFinite(number) || digits > MOST_DIGITS) return number
  if (-digits > MOST_DIGITS + BigInt(String(number).length)) return isInteger ? 0n : 0 * number
  const [top, bottom] = fractionOf(number)
  const scale = 10n ** magnitude(digits)
  const units = digits < 0n ? roundedQuotient(top, bottom * scale) : roundedQuotient(top * scale, bottom)
  if (isInteger) return units * scale
  const rounded = units === 0n ? 0 * number : Number(`${units}e${-digits}`)
  return Number.isFinite(rounded) ? rounded : fail('the rounded number is too large for a float')
}
