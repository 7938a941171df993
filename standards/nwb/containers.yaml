# What the prose says of the other types. Each entry is given to the type of its name, and to its subtypes.
$defs:
  NWBFile:
    patternMembers:
      '(file_create_date|session_start_time|timestamps_reference_time)\Z':
        rule: nwb/file/time-zone
        source: NWB NWBFile
        severity: warning
        errorMessage: A time should end in its offset from UTC, or in "Z"
        when: self.dtype.kind in 'SO'
        not: { pattern: '\d{4}-\d\d-\d\d(T[\d:.]+)?\Z' }
        remedy: Without one, each reader takes it for its own local time.

  Subject:
    members:
      age:
        attrs:
          - name: reference
            rule: nwb/subject/age-reference
            source: NWB Subject
            errorMessage: The reference of an age must be "birth" or "gestational"
            enum: [birth, gestational]

  Images:
    source: NWB Images
    severity: warning
    let:
      {
        images: "sum(is_a(self[name], 'Image') or is_a(self[name], 'BaseImage') for name in self if name in self)",
      }
    members:
      order_of_images:
        when: self.ndim == 1
        allOf:
          - rule: nwb/images/order-unique
            errorMessage: order_of_images should list each image once
            let: { distinct: 'len({id(image) for image in self})' }
            when: distinct > 0
            assert: distinct == len(self)
            found: its {len(self)} entries lead to {distinct} of them
          - rule: nwb/images/order-length
            errorMessage: order_of_images should have as many entries as there are images
            assert: len(self) == images
            found: it has {len(self)}, for {images}

  CompassDirection:
    patternMembers:
      '':
        rule: nwb/behavior/compass-unit
        source: NWB CompassDirection
        severity: warning
        errorMessage: A direction should be in radians or degrees
        let: { unit: "self['data'].attrs.get('unit', 'meters')" }
        when: is_a(self, 'SpatialSeries') and 'data' in self
        assert: unit in ['radians', 'radian', 'degrees', 'degree']
        found: it is in {unit}

  FeatureExtraction:
    members:
      features:
        rule: nwb/ecephys/features-shape
        source: NWB FeatureExtraction
        errorMessage: The dimensions of features must be as long as times, electrodes and description
        let: { lengths: "[len(parent[name]) for name in ['times', 'electrodes', 'description']]" }
        when: self.ndim == len(lengths)
        shape: { $expr: lengths }

  EventDetection:
    source: NWB EventDetection
    let: { series: "self['source_electricalseries']" }
    members:
      source_idx:
        when: self.dtype.kind in 'iu' and holds_samples(series)
        allOf:
          - rule: nwb/ecephys/event-sample
            errorMessage: Each event must be at a sample of the source series, counted from 0
            when: self.ndim == 1
            minimum: 0
            exclusiveMaximum: { $expr: samples(series) }
          - rule: nwb/ecephys/event-sample-and-channel
            errorMessage: Each event must be at a sample and a channel of the source series, counted from 0
            let: { shape: "series['data'].shape + [1]" }
            when: self.ndim == 2
            assert: all(len(row) == 2 and 0 <= row[0] < shape[0] and 0 <= row[1] < shape[1] for row in self)
      times:
        rule: nwb/ecephys/event-times
        severity: warning
        errorMessage: times should have an entry for each of source_idx
        when: parent['source_idx'].ndim > 0
        shape: [{ $expr: "len(parent['source_idx'])" }]

  Clustering:
    members:
      times:
        rule: nwb/ecephys/cluster-times
        source: NWB Clustering
        severity: warning
        errorMessage: times should have an entry for each of num
        when: parent['num'].ndim == 1
        shape: { $expr: "parent['num'].shape" }
