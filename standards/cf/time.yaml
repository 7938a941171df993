description: Section 4.4. Time coordinates and their calendars.

functions:
  first_date(calendar): "{'standard': [0, 1, 1], 'julian': [0, 1, 1], 'utc': [1972, 1, 1], 'tai': [1958, 1, 1]}.get(calendar)"
  is_explicit_date(v, date): >-
    len(numbers(v, 'month_lengths')) != 12 or 1 <= date[1] <= 12 and 1 <= date[2] <= numbers(v, 'month_lengths')[date[1] - 1] + (
      1 if date[1] == number(v, 'leap_month', 2) and (date[0] - number(v, 'leap_year', date[0] + 1)) % 4 == 0 else 0)
  # The days that ended with a leap second: the last of June in some years, and of December in others.
  had_leap_second(date): >-
    date[1:] == [6, 30] and date[0] in [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015]
    or date[1:] == [12, 31] and (1972 <= date[0] <= 1979 or date[0] in [1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016])

attrs:
  - name: calendar
    when: is_text(self)
    source: CF 4.4.3
    let:
      is_defined: >-
        self.lower() in ['standard', 'gregorian', 'proleptic_gregorian', 'julian', 'noleap', '365_day', 'all_leap', '366_day', '360_day', 'none']
        or self.lower() in ['utc', 'tai'] and claimed >= [1, 12]
    inOrder:
      - $ref: '#/$defs/onlyOnTime'
      - rule: cf/calendar/known
        errorMessage: calendar must be one that this version of CF defines, such as standard, noleap or 360_day, or come with month_lengths
        assert: is_defined or 'month_lengths' in parent.attrs
        found: it is {self}
      - &explicit
        rule: cf/calendar/explicit-name
        errorMessage: A calendar that month_lengths defines must not have the name of a standard one
        when: claimed >= [1, 12] and 'month_lengths' in parent.attrs
        assert: not is_defined
        found: it is {self}
      - { <<: *explicit, when: "claimed < [1, 12] and 'month_lengths' in parent.attrs", severity: warning }
      - rule: cf/calendar/gregorian
        severity: warning
        errorMessage: The calendar gregorian should be named standard
        when: claimed >= [1, 9]
        assert: self.lower() != 'gregorian'
        found: it is {self}
  - name: month_lengths
    allOf:
      - $ref: '#/$defs/onlyOnTime'
      - rule: cf/calendar/month-lengths
        source: CF 4.4.5
        errorMessage: month_lengths must be 12 integers
        dtype: integer
        shape: [12]
  - name: leap_year
    allOf:
      - $ref: '#/$defs/onlyOnTime'
      - rule: cf/calendar/leap-year
        source: CF 4.4.5
        errorMessage: leap_year must be one integer
        dtype: integer
        shape: []
  - name: leap_month
    source: CF 4.4.5
    allOf:
      - $ref: '#/$defs/onlyOnTime'
      - rule: cf/calendar/leap-month
        errorMessage: leap_month must be one integer from 1 to 12
        dtype: integer
        shape: []
        minimum: 1
        maximum: 12
      - rule: cf/calendar/leap-month-alone
        severity: warning
        errorMessage: leap_month should not stand without leap_year
        assert: "'leap_year' in parent.attrs"

allOf:
  - rule: cf/time/units-required
    source: CF 4.4.1
    errorMessage: A time coordinate must have units with a reference time, as in "days since 1970-01-01"
    when: >-
      (text(self, 'standard_name') in ['time', 'forecast_reference_time'] or text(self, 'axis').upper() == 'T')
      and is_numeric(self)
    assert: is_time(self) or 'units' not in self.attrs and id(self) in boundaries
    found: its units are {text(self, 'units')}

  - when: is_time(self)
    source: CF 4.4.2
    let:
      units: text(self, 'units')
      moment: origin(units)
      date: date_of(moment)
      clock: clock_of(moment)
      system: calendar(self)
      seconds: unit_factor(measure(units), 's')
      is_axis: is_numeric(self) and (is_coordinate(self) or id(self) in auxiliaries)
    inOrder:
      - rule: cf/time/unit
        errorMessage: What stands before "since" must be a unit of time
        assert: convertible(measure(units), 's')
        found: the units are {units}
      - rule: cf/time/reference-form
        errorMessage: The reference time must be written as year-month-day, perhaps with hour:minute:second and then an offset
        assert:
          - is_datetime(moment)
          - claimed < [1, 12] or matches(r'[+-]?\d+-\d+-\d', moment)
          - claimed < [1, 13] or has_clock(moment) or zone_of(moment) == ''
        found: it is {moment}
      - rule: cf/time/reference-date
        source: CF 4.4.3
        errorMessage: The reference time must be on a date that the calendar has
        assert:
          - is_in_calendar(date, system) if is_counted(system) else is_explicit_date(self, date)
          - claimed < [1, 9] or first_date(system) is None or date >= first_date(system)
        found: it is {moment}, in the calendar {system}
      - rule: cf/time/reference-clock
        source: CF 4.4.3
        errorMessage: The reference time must be a time of day, with 60 seconds only in a leap second of the utc calendar
        let:
          is_leap: claimed < [1, 9] or system == 'utc' and clock[:2] == [23, 59] and had_leap_second(date)
        assert: clock[0] < 24 and clock[1] < 60 and clock[2] < (61 if is_leap else 60) and abs(offset_of(moment)) < 86400
        found: it is {moment}
      - rule: cf/time/offset-in-utc
        errorMessage: In the utc and tai calendars, the reference time must have no time zone offset
        when: system in ['utc', 'tai']
        assert: offset_of(moment) == 0
        found: it is {moment}

      - rule: cf/time/years-or-months
        severity: warning
        errorMessage: Time should not be in years or months, which are fixed lengths and not those of a calendar
        assert: all(abs(seconds / unit_factor(unit, 's') - 1) > 1e-9 for unit in ['year', 'month'])
        found: the units are {units}
      - rule: cf/time/seconds-in-utc
        severity: warning
        errorMessage: In the utc calendar, time should be in seconds, and not counted from a leap second
        when: claimed >= [1, 13] and system == 'utc'
        assert: seconds not in [60, 3600, 86400] and clock[2] < 60
        found: the units are {units}
      - rule: cf/time/prefix
        severity: warning
        errorMessage: No unit of time but the second should have a decimal prefix
        when: claimed >= [1, 13]
        assert: not matches(r'(?i)([a-z]{3,5}(minute|hour|day|week|month|year)s?|[a-zµ]a?(min|hr?|d|yr))$', measure(units))
        found: the units are {units}
      - rule: cf/time/since
        severity: warning
        errorMessage: The reference time should follow the word "since"
        when: claimed >= [1, 11]
        assert: "'since' in units.split()"
        found: the units are {units}
      - rule: cf/time/zone-name
        severity: warning
        errorMessage: A time zone should be an offset in numbers, not a name
        when: claimed >= [1, 12]
        assert: not matches('(?i).*(UTC|GMT)', moment)
        found: the reference time is {moment}
      - rule: cf/time/offset
        severity: warning
        errorMessage: The reference time should have no time zone offset
        when: claimed >= [1, 13]
        assert: offset_of(moment) == 0
        found: it is {moment}
      - rule: cf/time/leading-zeros
        severity: warning
        errorMessage: The year of the reference time should have four digits, and each other part two
        when: claimed >= [1, 14]
        assert: matches(r'-?\d{4,}([-+:T ]+\d\d(\.\d+)?)+ ?Z?$', moment)
        found: it is {moment}
      - rule: cf/time/year-zero
        source: CF 4.4.3
        severity: warning
        errorMessage: The year 0, for a climatology, is deprecated
        remedy: Use the attribute climatology.
        when: system in ['standard', 'julian']
        assert: date[0] != 0
        found: the reference time is {moment}
      - rule: cf/calendar/recommended
        source: CF 4.4.3
        severity: warning
        errorMessage: A time coordinate should have a calendar
        when: claimed >= [1, 9] and system != 'explicit' and 'calendar' not in self.attrs
        assert: not is_axis
        found: it has none, and is taken to be standard
      - rule: cf/time/leap-seconds-metadata
        source: CF 1.12, 4.4.3
        severity: warning
        errorMessage: A time coordinate in a calendar of the real world should have units_metadata about leap_seconds
        when: claimed == [1, 12] and system in ['standard', 'proleptic_gregorian', 'julian'] and 'units_metadata' not in self.attrs
        assert: not is_axis
        found: it has none

      - when: first_date(system) is not None and is_axis and 'aggregated_dimensions' not in self.attrs
        source: CF 4.4.3
        missing: { $expr: missing_values(self) }
        let:
          ends: actual_range(self, [min(self), max(self)])
          span: '[instant_at(self, x) for x in ends]'
          start: instant(moment, system)
          reform: midnight([1582, 10, 15], system)
        # A `when` that cannot be evaluated does not hold, as on a coordinate with no values.
        allOf:
          - rule: cf/time/values-in-calendar
            errorMessage: Times must not lie in negative years in the standard and julian calendars, before 1958 in tai, or before 1972 or in the future in utc
            when: claimed >= [1, 9] and span != []
            assert:
              - span[0] >= midnight(first_date(system), system)
              - system != 'utc' or span[1] <= midnight([1970, 1, 1], system) + now() + 60
            found: they reach over {ends} {units}
          - rule: cf/time/across-1582
            severity: warning
            errorMessage: In the standard calendar, times and their reference should all lie on one side of 15 October 1582
            remedy: Choose a later reference time, or the calendar proleptic_gregorian.
            when: system == 'standard' and span != []
            assert: len({x < reform for x in span + ([start] if claimed >= [1, 13] else [])}) == 1
            found: they reach over {ends} {units}

$defs:
  onlyOnTime:
    rule: cf/calendar/on-time
    source: CF 4.4.3
    errorMessage: Only a time coordinate, whose units have a reference time, may have the attributes of a calendar
    assert: is_time(parent) or 'units' not in parent.attrs and id(parent) in boundaries
    found: its units are {text(parent, 'units')}
