description: Sections 3.2 to 3.5. Long and standard names, ancillary data and flags.

functions:
  # The canonical units, after the modifier of appendix C and the methods of appendix E. A flag has none.
  modified(units, modifier): "'1' if modifier == 'number_of_observations' else units if modifier in ['', 'detection_minimum', 'standard_error'] else ''"
  raised(units, power): units if power == 1 or units == '' else '(' + units + ')^' + str(power)
  power_of(v): prod([2 for method in methods(v) if method in ['variance', 'sum_of_squares']])
  needs_units(canonical): "'degree' in canonical or not convertible(canonical, '1')"

attrs:
  - name: standard_name
    when: is_text(self)
    source: CF 3.3
    let:
      name: standard_name(parent)
      modifier: "' '.join(self.split()[1:])"
      names: table('standard_names')
      canonical: "'' if names is None else raised(modified(names.get(name, ''), modifier), power_of(parent))"
      units: measure(text(parent, 'units'))
    allOf:
      - rule: cf/standard-name/form
        errorMessage: standard_name must be one name, followed at most by detection_minimum, number_of_observations, standard_error or status_flag
        assert: name != '' and modifier in ['', 'detection_minimum', 'number_of_observations', 'standard_error', 'status_flag']
        found: it is {self}
      - rule: cf/standard-name/deprecated-modifier
        severity: warning
        errorMessage: The modifiers status_flag and number_of_observations are deprecated
        remedy: Use them as standard names.
        when: claimed >= [1, 7]
        assert: modifier not in ['number_of_observations', 'status_flag']
        found: it is {self}
      - when: names is not None and name != ''
        rule: cf/standard-name/known
        errorMessage: The name must be in the table of standard names
        select: "'listed' if name in names else 'unlike' if nearest(name, names) is None else 'like'"
        selectCases:
          unlike: { assert: 'False', found: 'it is {name}' }
          like: { assert: 'False', found: 'it is {name}; the nearest is {nearest(name, names)}' }
      - rule: cf/standard-name/needs-units
        source: CF 3.1
        errorMessage: A dimensional quantity must have units
        # Chapter 4 asks for those of places and times, with or without the table.
        when: canonical != '' and 'units' not in parent.attrs and self not in ['latitude', 'longitude', 'time']
        assert: not needs_units(canonical) or canonical in ['dB', 'dBZ'] or id(parent) in boundaries
        found: the canonical units of {name} are {canonical}
      - rule: cf/standard-name/units
        source: CF 3.1
        errorMessage: The units must be equivalent to the canonical units of the standard name, after its modifier and cell_methods
        when: "'units' in parent.attrs and canonical != '' and convertible(canonical, canonical) and convertible(units, units)"
        assert: convertible(units, canonical)
        found: they are {text(parent, 'units')}, which cannot be converted to {canonical}

  - name: ancillary_variables
    source: CF 3.4
    allOf:
      - rule: cf/ancillary/exist
        errorMessage: Each name in ancillary_variables must be a variable in the file
        assert: absent(parent, words(parent, 'ancillary_variables')) == []
        found: there is no {absent(parent, self.split())}
      - rule: cf/ancillary/dimensions
        errorMessage: Each dimension of an ancillary variable must be a dimension of the variable that names it
        when: claimed >= [1, 12] and 'anomaly_wrt' not in methods(parent)
        assert: strays(parent, 'ancillary_variables', ragged) == []
        found: "{strays(parent, 'ancillary_variables', ragged)} has others than {dimensions(parent)}"

  - name: flag_values
    source: CF 3.5
    inOrder:
      - rule: cf/flags/values-type
        errorMessage: flag_values must have the type of its variable
        dtype: { $expr: parent.dtype }
      - rule: cf/flags/values-distinct
        errorMessage: No value may stand twice in flag_values
        uniqueItems: true
      - $ref: '#/$defs/oneForEachMeaning'
      - rule: cf/flags/values-within-masks
        severity: warning
        errorMessage: Each of the flag_masks should select all the bits of its value in flag_values
        when: is_integer(self) and is_integer(parent.attrs['flag_masks'])
        assert: all(value & mask == value for value, mask in zip(self.flat, numbers(parent, 'flag_masks')))
        found: the values are {self}, and the masks {parent.attrs['flag_masks']}
  - name: flag_masks
    source: CF 3.5
    inOrder:
      - rule: cf/flags/masks-on-integers
        errorMessage: Only a variable of integers or characters may have flag_masks
        assert: is_integer(parent) or is_char(parent)
        found: its type is {parent.dtype}
      - rule: cf/flags/masks-type
        errorMessage: flag_masks must have the type of its variable
        dtype: { $expr: parent.dtype }
      - rule: cf/flags/masks-not-zero
        errorMessage: None of the flag_masks may be zero
        assert: 0 not in numbers(parent, 'flag_masks')
        found: they are {self}
      - $ref: '#/$defs/oneForEachMeaning'
  - name: flag_meanings
    when: is_text(self)
    source: CF 3.5
    allOf:
      - rule: cf/flags/meanings-form
        errorMessage: flag_meanings must be words of letters, digits and the signs _ - . + @, with blanks between them
        assert: all(matches('[A-Za-z0-9_.+@-]+$', word) for word in self.split())
      - rule: cf/flags/meanings-alone
        errorMessage: flag_meanings must come with flag_values or flag_masks
        assert: "'flag_values' in parent.attrs or 'flag_masks' in parent.attrs"
        found: it has neither

allOf:
  - rule: cf/description/long-name
    source: CF 3.2
    severity: warning
    errorMessage: A variable should have a long_name or a standard_name
    when: "'long_name' not in self.attrs and 'standard_name' not in self.attrs"
    assert: is_container(self) or 'compress' in self.attrs or id(self) in boundaries or id(self) in mappings
    found: it has neither
  - select: text(self, 'standard_name')
    selectCases:
      region: { $ref: '#/$defs/listed' }
      area_type: { $ref: '#/$defs/listed' }

$defs:
  oneForEachMeaning:
    rule: cf/flags/one-for-each-meaning
    source: CF 3.5
    errorMessage: flag_values and flag_masks must come with flag_meanings, which has one word for each of their values
    assert: "'flag_meanings' in parent.attrs and (not is_numeric(self) or self.size == len(words(parent, 'flag_meanings')))"
    found: "values: {self.size}, words: {len(words(parent, 'flag_meanings'))}"

  listed:
    rule: cf/standard-name/listed-values
    source: CF 3.3
    errorMessage: The values of a region or an area_type must be in CF's list of them
    let:
      permitted: table('regions') if standard_name(self) == 'region' else table('area_types')
    select: "None if permitted is None else 'flags' if is_numeric(self) else 'characters' if is_char(self) else 'strings'"
    selectCases:
      flags: { assert: "all(word in permitted for word in words(self, 'flag_meanings'))" }
      characters: { characters: &permitted { missing: '', enum: { $expr: list(permitted) } } }
      strings: *permitted
