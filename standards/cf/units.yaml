description: Section 3.1. Units. Those with a reference time are in time.yaml.

functions:
  is_level(units): units in ['level', 'layer', 'sigma_level']
  unit_names(units): "''.join(c if c.lower() != c.upper() or c in '_°℃℉' else ' ' for c in units).split()"
  involves_temperature(v): any(convertible(name, 'K') for name in unit_names(measure(text(v, 'units'))))
  # A number that is no exponent, beside a name. The 1 of "1/s" scales nothing.
  has_factor(units): >-
    matches(r'(?!\s*1\s*/)(?!.*\bre\b)(?![-+.\deE\s^*/()]*$)(.*([^\s^]\s+|[*/@]|(?<!\^)\())?[-+]?\.?\d', units.replace('**', '^'))

attrs:
  - name: units
    when: is_text(self)
    source: CF 3.1
    inOrder:
      - rule: cf/units/known
        errorMessage: The units must be known to UDUNITS
        when: not has_origin(self) and not is_level(self) and self != 'dB'
        format: units
        found: they are {self}
      - rule: cf/units/level
        severity: warning
        errorMessage: The units level, layer and sigma_level are deprecated
        assert: not is_level(self)
      - rule: cf/units/decibel
        severity: warning
        errorMessage: UDUNITS does not know dB, though the table of standard names has it
        assert: self != 'dB'
      - &factor
        rule: cf/units/factor
        source: CF 3.1.3
        errorMessage: Units must not scale or shift a named unit by a number
        remedy: Use a prefix, or scale_factor and add_offset.
        when: claimed >= [1, 14]
        assert: not has_factor(self) or has_origin(self)
        found: they are {self}
      - { <<: *factor, when: 'claimed < [1, 14]', severity: warning }
      - rule: cf/units/volume-fraction
        errorMessage: A variable with a standard_name must not have units of volume fraction, such as ppmv
        remedy: Write a plain number, such as 1e-6.
        when: claimed >= [1, 11] and 'standard_name' in parent.attrs
        assert: not matches(r'.*\bpp[mbtq]?v\b', self)
        found: they are {self}
      - rule: cf/units-metadata/recommended
        source: CF 3.1.2
        severity: warning
        errorMessage: Units that involve a temperature should come with units_metadata
        remedy: 'Add "temperature: on_scale" or "temperature: difference".'
        when: claimed >= [1, 11] and 'units_metadata' not in parent.attrs
        assert: not involves_temperature(parent)
        found: they are {self}

  - name: units_metadata
    when: claimed >= [1, 11] and is_text(self)
    source: CF 3.1.2
    let:
      says: "' '.join(self.lower().split())"
      choices: >-
        ['temperature: on_scale', 'temperature: difference', 'temperature: unknown']
        + (['leap_seconds: none', 'leap_seconds: utc', 'leap_seconds: unknown'] if claimed >= [1, 12] else [])
      is_difference: >-
        words(parent, 'standard_name')[1:] == ['standard_error']
        or any(method in ['range', 'standard_deviation', 'variance'] for method in methods(parent))
    inOrder:
      - rule: cf/units-metadata/value
        errorMessage: units_metadata must be "temperature:" with on_scale, difference or unknown, or, from CF 1.12, "leap_seconds:" with none, utc or unknown
        assert: says in choices
        found: it is {self}
      - rule: cf/units-metadata/fits-units
        errorMessage: units_metadata about temperature needs units that involve one, and about leap seconds needs a reference time
        assert: >-
          (involves_temperature(parent) if says.startswith('temperature') else is_time(parent))
          or 'units' not in parent.attrs and id(parent) in boundaries
        found: it is {self}, and the units are {text(parent, 'units')}
      - rule: cf/units-metadata/difference
        errorMessage: 'The units_metadata of a standard error, range, standard deviation or variance must be "temperature: difference"'
        when: says.startswith('temperature') and is_difference
        assert: "says == 'temperature: difference'"
        found: it is {self}
      - rule: cf/units-metadata/calendar
        source: CF 1.12, 4.4.3
        errorMessage: A time may have units_metadata only in the standard, proleptic_gregorian and julian calendars
        when: claimed == [1, 12] and is_time(parent)
        assert: calendar(parent) in ['standard', 'proleptic_gregorian', 'julian']
        found: the calendar is {text(parent, 'calendar')}
