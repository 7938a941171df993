# What the prose says of time series. Each entry is given to the type of its name, and to its subtypes.
functions:
  # The frames of an external ImageSeries are not in data.
  holds_samples(series): >-
    'external_file' not in series and 'data' in series and series['data'].kind == 'dataset' and series['data'].ndim > 0
  samples(series): len(series['data']) if holds_samples(series) else float('inf')

$defs:
  TimeSeries:
    source: NWB TimeSeries
    members:
      data:
        attrs:
          - name: continuity
            rule: nwb/series/continuity
            severity: warning
            errorMessage: continuity should be "continuous", "instantaneous" or "step"
            enum: [continuous, instantaneous, step]
      timestamps:
        allOf:
          - rule: nwb/series/timestamps-length
            errorMessage: There must be one timestamp for each sample, along the first dimension of data
            # A stack of images that an IndexSeries shows needs no times of its own.
            when: >-
              len(self) != len(parent['data']) and holds_samples(parent)
              and (len(self) > 0 or id(parent) not in shown)
            shape: [{ $expr: "len(parent['data'])" }, '...']
      control:
        allOf:
          - rule: nwb/series/control-description
            errorMessage: control_description must be present if control is
            assert: "'control_description' in parent"
          - rule: nwb/series/control-length
            severity: warning
            errorMessage: control should be as long as the first dimension of data
            when: holds_samples(parent)
            shape: [{ $expr: "len(parent['data'])" }, '...']
          - rule: nwb/series/control-described
            severity: warning
            errorMessage: Each value of control should be the index of its entry in control_description
            when: self.dtype.kind in 'iu' and parent['control_description'].ndim == 1
            exclusiveMaximum: { $expr: "len(parent['control_description'])" }
    allOf:
      - rule: nwb/series/times-given
        errorMessage: The times must be given, by timestamps or by starting_time
        assert: "'starting_time' in self or 'timestamps' in self"
        found: it has neither
      - rule: nwb/series/times-once
        severity: warning
        errorMessage: The times should be given by timestamps or by starting_time
        assert: "'starting_time' not in self or 'timestamps' not in self"
        found: it has both

  ImageSeries:
    source: NWB ImageSeries
    members:
      external_file:
        allOf:
          - rule: nwb/image-series/external-format
            severity: warning
            errorMessage: external_file should be present only if format is "external"
            assert: parent.get('format', 'external') == 'external'
            found: format is {parent['format']}
          - rule: nwb/image-series/external-data-empty
            severity: warning
            errorMessage: data should be empty if the frames are in external files
            when: parent['data'].ndim > 0
            assert: parent['data'].size == 0
            found: it has shape {parent['data'].shape}
        attrs:
          - name: starting_frame
            allOf:
              - rule: nwb/image-series/starting-frame-length
                errorMessage: starting_frame must give the first frame of each file in external_file
                assert: self.size == parent.size
                found: it has {self.size} for {parent.size}
              - rule: nwb/image-series/starting-frame-order
                severity: warning
                errorMessage: starting_frame should rise from 0
                when: self.dtype.kind in 'iuf' and self.ndim == 1 and self.size > 0
                sorted: increasing
                assert: self[0] == 0

  IndexSeries:
    source: NWB IndexSeries
    members:
      data:
        rule: nwb/index-series/within-images
        errorMessage: Each value must be the index of one of the images, counted from 0
        let:
          count: >-
            len(parent['indexed_images/order_of_images']) if 'indexed_images' in parent
            else samples(parent['indexed_timeseries'])
        when: self.dtype.kind in 'iuf' and count >= 0
        minimum: 0
        exclusiveMaximum: { $expr: count }
    allOf:
      - rule: nwb/index-series/images-linked
        errorMessage: There must be a link to the images, as indexed_images or indexed_timeseries
        assert: "'indexed_images' in self or 'indexed_timeseries' in self"
        found: it has neither
      - rule: nwb/index-series/images-ordered
        errorMessage: The indexed images must have an order_of_images
        when: is_a(self['indexed_images'], 'Images')
        assert: "'order_of_images' in self['indexed_images']"

  ElectricalSeries:
    source: NWB ElectricalSeries
    severity: warning
    # The second of two dimensions of a SpikeEventSeries holds samples.
    when: self['data'].ndim > (2 if is_a(self, 'SpikeEventSeries') else 1)
    members:
      data:
        rule: nwb/ecephys/channels
        errorMessage: The second dimension of data should have a channel for each of electrodes
        when: parent['electrodes'].ndim == 1
        assert: self.shape[1] == len(parent['electrodes'])
        found: it has shape {self.shape}, for {len(parent['electrodes'])} electrodes
      channel_conversion:
        rule: nwb/ecephys/channel-conversion
        errorMessage: channel_conversion should have a factor for each channel
        shape: [{ $expr: "parent['data'].shape[1]" }]

  RoiResponseSeries:
    members:
      data:
        rule: nwb/ophys/rois
        source: NWB RoiResponseSeries
        severity: warning
        errorMessage: The second dimension of data should have an entry for each of rois
        when: self.ndim > 1 and parent['rois'].ndim == 1
        assert: self.shape[1] == len(parent['rois'])
        found: it has shape {self.shape}, for {len(parent['rois'])} regions

  AbstractFeatureSeries:
    source: NWB AbstractFeatureSeries
    severity: warning
    when: self['features'].ndim == 1
    members:
      data:
        rule: nwb/feature-series/features
        errorMessage: The second dimension of data should have an entry for each of features
        when: self.ndim == 2
        assert: self.shape[1] == len(parent['features'])
        found: it has shape {self.shape}, for {len(parent['features'])} features
      feature_units:
        rule: nwb/feature-series/units
        errorMessage: feature_units should have a unit for each of features
        shape: { $expr: "parent['features'].shape" }

  DecompositionSeries:
    source: NWB DecompositionSeries
    severity: warning
    when: self['data'].ndim == 3
    members:
      source_channels:
        rule: nwb/decomposition/channels
        errorMessage: source_channels should have an entry for each channel, along the second dimension of data
        shape: [{ $expr: "parent['data'].shape[1]" }]
      bands:
        rule: nwb/decomposition/bands
        errorMessage: bands should have a row for each band, along the third dimension of data
        when: self['id'].ndim == 1
        assert: len(self['id']) == parent['data'].shape[2]
        found: it has {len(self['id'])}, and data has shape {parent['data'].shape}
