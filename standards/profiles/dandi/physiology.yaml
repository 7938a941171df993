# Electrophysiology and optogenetics.
functions:
  rises(before, time, resolution): not (time < before if resolution > 0 else time <= before)
  begins_row(ends, at): bisect(ends, at) > bisect(ends, at - 1)
  # The rows of a ragged column.
  cell(data, index, row): data[(index[row - 1] if row > 0 else 0):index[row]]
  # A time lies in some interval if those that have begun and those that have not ended are more than all.
  covers(starts, negated_stops, times): >-
    all(time != time or bisect(starts, time) + bisect(negated_stops, -time) > len(starts) for time in times)
  observed(times, intervals): >-
    covers(sorted(start for start, stop in intervals if start <= stop),
    sorted(-stop for start, stop in intervals if start <= stop), times)

let:
  stimulated: "{id(each['site']) for each in objects('OptogeneticSeries') if 'site' in each}"

source: DANDI
types:
  ElectricalSeries:
    members:
      data:
        allOf:
          - rule: dandi/electrical-series-dims
            errorMessage: Data of two dimensions must have a column for each of electrodes
            # The columns of a SpikeEventSeries are samples.
            when: self.ndim == 2 and parent['electrodes'].ndim == 1 and not is_a(parent, 'SpikeEventSeries')
            assert: self.shape[1] == len(parent['electrodes'])
            found: it has shape {self.shape}, for {len(parent['electrodes'])} electrodes
          - rule: dandi/electrical-series-unscaled-data
            severity: warning
            errorMessage: Integers should have a conversion, an offset or a channel_conversion that turns them into volts
            when: self.dtype.kind in 'iu' and self.attrs.get('conversion', 1) == 1 and self.attrs.get('offset', 0) == 0
            assert: any(factor != 1 for factor in parent.get('channel_conversion', []))
            found: they are left as they are
      electrodes:
        rule: dandi/electrical-series-reference-electrodes-table
        severity: warning
        errorMessage: electrodes should refer to the table named "electrodes"
        let: { target: "parent[self.attrs['table']]" }
        when: is_a(target, 'DynamicTable')
        assert: target.name == 'electrodes'
        found: it refers to {target.name}

  Units:
    allOf:
      - rule: dandi/units-table-has-spikes
        errorMessage: A table of units must have a column spike_times
        assert: "'spike_times' in self"
    members:
      spike_times:
        when: self.ndim == 1 and is_numeric(self)
        let:
          resolution: self.attrs.get('resolution', 0)
          index: parent['spike_times_index']
        allOf:
          - rule: dandi/negative-spike-times
            severity: warning
            errorMessage: A spike time should not be negative
            missing: NaN
            minimum: 0
            remedy: Count each time from the start of the session, and not of a trial.
          - rule: dandi/units-resolution-is-set
            severity: warning
            errorMessage: spike_times should have a resolution above 0
            assert: self.attrs['resolution'] > 0
            found: it is {self.attrs['resolution']}
          - rule: dandi/units-resolution-is-valid
            severity: warning
            errorMessage: The resolution of spike_times should be 0.01 s at most
            when: resolution > 0
            assert: resolution <= 0.01
            found: it is {resolution}
            remedy: Check that it is not the sampling rate.
          - rule: dandi/spike-times-not-in-samples
            errorMessage: Spike times must be in seconds, and not counts of samples
            when: self.size > 0 and not resolution >= 1
            assert: any(time % 1 != 0 for time in self)
            found: all {self.size} are whole numbers
          - rule: dandi/ascending-spike-times
            errorMessage: The spike times of each unit must rise, and may repeat only where there is a resolution
            let:
              ends: list(index)
              steps: zip(range(1, len(self)), self, self[1:])
            when: index.ndim == 1 and is_numeric(index)
            assert: all(rises(before, time, resolution) or begins_row(ends, at) for at, before, time in steps)
            found: >-
              the one at
              [{min(at for at, before, time in steps if not rises(before, time, resolution) and not begins_row(ends, at))}]
              does not
          - rule: dandi/units-table-duration
            errorMessage: The spikes must span a year at most
            when: has_number(self)
            missing: NaN
            assert: not max(self) - min(self) > year()
            found: they span {max(self) - min(self)} s
            remedy: Check that they are in seconds.
          - rule: dandi/spike-times-not-in-unobserved-interval
            severity: warning
            errorMessage: Each spike should lie in one of the obs_intervals of its unit
            let:
              intervals: parent['obs_intervals']
              ends: parent['obs_intervals_index']
              rows: >-
                [row for row in range(len(index)) if not observed(cell(self, index, row), cell(intervals, ends, row))]
            when: intervals.shape[1:] == [2] and is_numeric(intervals) and len(ends) == len(index)
            assert: rows == []
            found: some do not, of the units in rows {rows}

  IntracellularElectrode:
    rule: dandi/intracellular-electrode-cell-id-exists
    severity: warning
    errorMessage: An intracellular electrode should have a cell_id
    assert: "'cell_id' in self"

  OptogeneticStimulusSite:
    rule: dandi/optogenetic-stimulus-site-has-optogenetic-series
    severity: warning
    errorMessage: Some OptogeneticSeries should link to each site
    assert: id(self) in stimulated
    found: none links to this one
