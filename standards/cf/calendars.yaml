description: >-
  The reading of "days since 2000-1-1 12:00 +1", whose measure is "days" and whose origin is the rest, and the arithmetic
  of the calendars of section 4.4.3. A date is a list of year, month and day.

functions:
  has_origin(units): matches(r'(?is).*(\bsince\b|(\s(after|from|ref)\s|@)\s*[+-]?\d+-)', units)
  with_since(units): >-
    (' '.join(units.split()) + ' ').replace('@', ' since ').replace(' after ', ' since ').replace(' from ', ' since ')
    .replace(' ref ', ' since ').replace('SINCE', 'since').replace('Since', 'since')
  measure(units): with_since(units).split('since')[0].strip() if has_origin(units) else units
  origin(units): with_since(units).split('since', 1)[-1].strip()
  is_time(v): has_origin(text(v, 'units'))

  # What UDUNITS takes for a date, with perhaps a time and a zone.
  is_datetime(moment): >-
    matches(r'(?ix) ([+-]?\d{1,7}-\d\d?(-\d\d?)? | \d{8} | [+-]?\d{1,4})'
      + r'([T\ ] (\d\d?(:\d\d?(:\d\d?(\.\d*)?)?)? | \d{4} | \d{6}(\.\d*)?))?'
      + r'(\ ?(Z|UTC|GMT) | (\ [+-]?|(?<=\d)[+-](?=\d\d?:)|(?<=:\d)[+-]|(?<=[:.\d]\d)(?<!-\d\d)[+-])(\d\d?(:\d\d?)?|\d{3,4}))? $', moment)
  moment_parts(moment): moment.upper().replace('UTC', '').replace('GMT', '').replace('Z', '').replace('T', ' ').split()
  signed(numbers, text): "[-numbers[0]] + numbers[1:] if text.startswith('-') else numbers"
  parse_date(day): >-
    [int(day[:4]), int(day[4:6]), int(day[6:])] if matches(r'\d{8}$', day)
    else signed(([int(part) for part in day.strip('+-').split('-')] + [1, 1])[:3], day)
  date_of(moment): parse_date(moment_parts(moment)[0])
  after_date(moment): "' '.join(moment_parts(moment)[1:]).replace('+', ' +').replace('-', ' -').split()"
  has_clock(moment): after_date(moment) != [] and after_date(moment)[0][0] not in '+-'
  parse_clock(clock): >-
    [float(clock[:2]), float(clock[2:4]), float(clock[4:] or '0')] if matches(r'\d{4}', clock)
    else [float(clock[0]), float(clock[1:]), 0] if matches(r'\d{3}$', clock)
    else ([float(part) for part in clock.split(':')] + [0, 0])[:3]
  clock_of(moment): parse_clock(after_date(moment)[0]) if has_clock(moment) else [0, 0, 0]
  zone_of(moment): "''.join(after_date(moment)[1:] if has_clock(moment) else after_date(moment))"
  in_seconds(clock): 3600 * clock[0] + 60 * clock[1] + clock[2]
  offset_of(moment): >-
    (-1 if zone_of(moment).startswith('-') else 1) * in_seconds(parse_clock(zone_of(moment).strip('+-') or '0'))

  plain_calendar(name): "{'': 'standard', 'gregorian': 'standard', '365_day': 'noleap', '366_day': 'all_leap'}.get(name, name)"
  calendar(v): "'explicit' if 'month_lengths' in v.attrs else plain_calendar(text(v, 'calendar').lower())"
  is_counted(calendar): calendar in ['standard', 'proleptic_gregorian', 'julian', 'noleap', 'all_leap', '360_day', 'utc', 'tai']
  is_julian(date, calendar): calendar == 'julian' or calendar == 'standard' and date < [1582, 10, 15]
  # Years are counted from March, so that a leap day comes last.
  leap_days(year, date, calendar): >-
    0 if calendar == 'noleap' else year if calendar == 'all_leap'
    else year // 4 - 2 if is_julian(date, calendar) else year // 4 - year // 100 + year // 400
  day_from_march(year, date, calendar): 365 * year + leap_days(year, date, calendar) + (153 * ((date[1] + 9) % 12) + 2) // 5 + date[2]
  day_number(date, calendar): >-
    360 * date[0] + 30 * date[1] + date[2] if calendar == '360_day'
    else day_from_march(date[0] - (1 if date[1] < 3 else 0), date, calendar)
  first_of_next_month(date): '[date[0] + date[1] // 12, date[1] % 12 + 1, 1]'
  is_in_calendar(date, calendar): >-
    1 <= date[1] <= 12 and date[2] >= 1 and day_number(date, calendar) < day_number(first_of_next_month(date), calendar)
    and not (calendar == 'standard' and [1582, 10, 5] <= date < [1582, 10, 15])

  # Instants are seconds on a scale of each calendar's own. Leap seconds are not counted.
  midnight(date, calendar): 86400 * day_number(date, calendar)
  instant(moment, calendar): midnight(date_of(moment), calendar) + in_seconds(clock_of(moment)) - offset_of(moment)
  instant_at(v, x): instant(origin(text(v, 'units')), calendar(v)) + x * unit_factor(measure(text(v, 'units')), 's')
