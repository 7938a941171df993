# Time series, and those of behaviour.
functions:
  step(earlier, later): round(later - earlier, 9)
  count_of(series): len(series['data']) if series['data'].ndim > 0 else 1

let:
  shown: "{id(each['indexed_timeseries']) for each in objects('IndexSeries') if 'indexed_timeseries' in each}"

source: DANDI
types:
  TimeSeries:
    members:
      data:
        severity: warning
        allOf:
          - rule: dandi/data-orientation
            errorMessage: Time should be the first dimension of data, which is seldom shorter than another
            when: self.ndim > 1
            assert: self.shape[0] == max(self.shape)
            found: it has shape {self.shape}
          - rule: dandi/time-series-data-is-not-empty
            errorMessage: data should not be empty, unless there is an external_file
            when: self.size == 0
            assert: "'external_file' in parent"
            found: it has shape {self.shape}
        attrs:
          - name: unit
            rule: dandi/missing-unit
            errorMessage: The unit of data should not be empty
            not: { const: '' }
          - name: resolution
            rule: dandi/resolution
            errorMessage: The resolution should be above 0, or else -1 or NaN if it is unknown
            missing: [-1, NaN]
            exclusiveMinimum: 0

      timestamps:
        when: self.ndim == 1 and is_numeric(self)
        allOf:
          - rule: dandi/timestamps-match-first-dimension
            errorMessage: There must be one timestamp for each sample, along the first dimension of data
            when: >-
              len(self) != count_of(parent) and (count_of(parent) > 0 or 'external_file' not in parent)
              and (len(self) > 0 or id(parent) not in shown)
            shape: [{ $expr: count_of(parent) }]
          - rule: dandi/regular-timestamps
            severity: warning
            errorMessage: Evenly spaced times should be given by starting_time and a rate
            when: len(self) > 2 and step(self[0], self[1]) == step(self[1], self[2]) != 0
            assert: any(step(earlier, later) != step(self[0], self[1]) for earlier, later in zip(self, self[1:]))
            found: they begin at {self[0]}, with a step of {step(self[0], self[1])} s
          - rule: dandi/timestamps-ascending
            severity: warning
            errorMessage: Timestamps should never fall
            missing: NaN
            sorted: increasing
          - rule: dandi/timestamps-without-nans
            severity: warning
            errorMessage: No timestamp should be NaN
            not: { const: NaN }
          - &start
            rule: dandi/timestamp-of-the-first-sample-is-not-negative
            severity: warning
            errorMessage: A series should not begin before the file's reference time
            assert: self.size == 0 or not self[0] < 0 or 'starting_time' in parent
            found: it begins at {self.flat[0]} s
          - &duration
            rule: dandi/time-series-duration
            severity: warning
            errorMessage: A series should last a year at most
            assert: self.size == 0 or not self[-1] - self[0] > year()
            found: it lasts {self[-1] - self[0]} s
            remedy: Check that the times are in seconds, and a rate in hertz.

      starting_time:
        allOf:
          - { <<: *start, when: is_numeric(self) and self.size == 1, assert: not self < 0 }
        attrs:
          - name: rate
            when: is_numeric(self) and self.size == 1 and self == self
            allOf:
              - rule: dandi/rate-is-not-zero
                errorMessage: The rate of a series with several samples must not be 0
                when: self == 0 and 'data' in parent.parent
                assert: count_of(parent.parent) < 2
                found: it is 0, for {count_of(parent.parent)} samples
              - rule: dandi/rate-is-positive
                errorMessage: A rate must not be negative
                minimum: 0
              - rule: dandi/rate-not-below-threshold
                severity: warning
                errorMessage: A rate should be 0.01 Hz or more
                when: self > 0
                minimum: 0.01
                remedy: Check that it is not the period.
              - <<: *duration
                when: self > 0 and 'data' in parent.parent
                assert: count_of(parent.parent) - 1 <= self * year()
                found: it lasts {(count_of(parent.parent) - 1) / self} s

  SpatialSeries:
    members:
      data:
        when: is_numeric(self)
        allOf:
          - rule: dandi/spatial-series-dims
            errorMessage: A SpatialSeries must have three columns at most, for x, y and z
            assert: self.ndim < 2 or self.shape[1] <= 3
            found: it has shape {self.shape}
          - rule: dandi/spatial-series-radians-magnitude
            severity: warning
            errorMessage: An angle in radians should lie from -2π to 2π
            when: self.attrs['unit'] in ['radian', 'radians']
            missing: NaN
            minimum: -6.283185307179586
            maximum: 6.283185307179586
          - rule: dandi/spatial-series-degrees-magnitude
            severity: warning
            errorMessage: An angle in degrees should lie from -360 to 360
            when: self.attrs['unit'] in ['degree', 'degrees']
            missing: NaN
            minimum: -360
            maximum: 360

  CompassDirection:
    patternMembers:
      '':
        rule: dandi/compass-direction-unit
        severity: warning
        errorMessage: The unit of a direction should be "degrees" or "radians"
        let: { unit: "self['data'].attrs.get('unit', 'meters')" }
        when: is_a(self, 'SpatialSeries') and 'data' in self
        assert: unit in ['degrees', 'radians']
        found: it is {unit}
