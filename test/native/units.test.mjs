import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import t from 'tap'
import { ROOT } from '../support/fixtures.mjs'

const ADDON = process.env.H5SCHEMA_ADDON ?? join(ROOT, 'build/Release/h5schema.node')
const { isUnit, factor } = createRequire(import.meta.url)(ADDON).units

const UNITS = [
  ...['m', 'kg m-2 s-1', 'W/m^2', 'degrees_north', '1', '1e-3', '%', '°C', 'µm²', 'lg(re 1 mW)', ''],
  ...['days since 1970-01-01', 'seconds since 2000-01-01T00:00:00Z', 'K @ 273.15', ' m ', 'm\n'],
]
const OTHERS = ['bananas', 'Meter per', 'm^', '(m', 'm since', 'psu', '0', 'm\0s', 'm\n s', 'm¶', 'm^999']

t.test('a unit is what UDUNITS-2 can parse', async (t) => {
  t.same(
    UNITS.filter((text) => !isUnit(text)),
    [],
  )
  t.same(OTHERS.filter(isUnit), [])
})

t.test('a text of more than 1,024 bytes is no unit', async (t) => {
  const nested = (depth) => `${'('.repeat(depth)}km${')'.repeat(depth)}`
  t.ok(isUnit(nested(511)))
  t.notOk(isUnit(nested(512)))
  t.notOk(isUnit(nested(1e6)))
})

t.test('a factor is what one of the first unit is in the second', async (t) => {
  t.equal(factor('km', 'm'), 1000)
  t.equal(factor('degC', 'K'), 274.15)
  t.equal(factor('days since 1970-01-02', 'hours since 1970-01-01'), 48)
  t.equal(factor('%', '1'), 0.01)
  t.equal(factor('lg(re 1 mW)', 'mW'), 10)
  t.equal(factor('m', 's'), undefined)
  t.equal(factor('ms-1', 's'), undefined, 'a reciprocal is another quantity')
  t.equal(factor('days since 1970-01-01', 's'), undefined)
  t.equal(factor('bananas', 'bananas'), undefined)
})

t.test('answers stay right after more units than are remembered', async (t) => {
  const scales = Array.from({ length: 10_000 }, (_, index) => index + 1)
  t.same(
    scales.filter((scale) => factor(`${scale} m`, 'm') !== scale),
    [],
  )
})

t.test('nothing is printed, by the database or by the parser', async (t) => {
  const script = `JSON.parse(process.argv[2]).forEach(require(process.argv[1]).units.isUnit)`
  const ran = spawnSync(process.execPath, ['-e', script, ADDON, JSON.stringify(OTHERS)], { encoding: 'utf8' })
  t.strictSame([ran.status, ran.stdout, ran.stderr], [0, '', ''])
})
