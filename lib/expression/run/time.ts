// Dates and times in ISO 8601.

const DATE = String.raw`(\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?`
const TIME = String.raw`(\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?`
const ZONE = String.raw`Z|([+-])(\d\d)(?::?(\d\d))?`
const MOMENT = new RegExp(`^${DATE}(?:[T ]${TIME} ?(?:${ZONE})?)?$`, 'i')

/** Seconds since 1970. What is left out counts from its start, and a time with no zone is in UTC. */
export function timestamp(text: string): number | undefined {
  const parts = MOMENT.exec(text)
  if (!parts) return undefined
  const [
    ,
    year,
    month = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = '0',
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = parts
  const date = new Date(0)
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day))
  const seconds = Number(second.replace(',', '.'))
  const sinceMidnight = 3600 * Number(hour) + 60 * Number(minute) + seconds
  const exists = date.getUTCMonth() === Number(month) - 1 && Number(minute) < 60 && seconds < 61
  if (!exists || (Number(hour) > 23 && sinceMidnight !== 86_400)) return undefined
  const offset = (sign === '-' ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes))
  return date.getTime() / 1000 + sinceMidnight - offset
}
