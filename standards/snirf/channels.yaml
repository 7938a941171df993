description: What each column of dataTimeSeries measures, and how that agrees with the probe.

functions:
  probe(channels): channels.parent.parent.get('probe', {})
  # The number of sources or detectors, or None where the probe gives no positions.
  optodes(channels, kind): >-
    max(length(probe(channels), kind + 'Pos3D'), length(probe(channels), kind + 'Pos2D'))
    if kind + 'Pos3D' in probe(channels) or kind + 'Pos2D' in probe(channels) else None
  # The values of each channel, in a numbered list as in measurementLists.
  per_channel(data): >-
    [list(data.flat)] if data.parent.name != 'measurementLists'
    else [[value] for value in data.flat] if data.ndim < 2 else [list(row) for row in data]

$defs:
  list:
    source: SNIRF measurementList
    description: The group of one channel.
    allOf:
      - rule: snirf/channel/number
        errorMessage: The number of a measurementList must be that of a column of dataTimeSeries, counted from 1
        let: { count: "columns(parent, 'dataTimeSeries')" }
        assert: >-
          matches(r'measurementList[1-9]\d*$', self.name)
          and (count is None or int(self.name.removeprefix('measurementList')) <= count)
        found: it is named {self.name}
      - inOrder: [{ $ref: '#/$defs/singles' }, { $ref: '#/$defs/meaning' }]
    additionalMembers: { $ref: 'types.yaml#/$defs/unknown' }
    members: { dataTypeIndex: true }
    patternMembers:
      '(source|detector|wavelength|module|sourceModule|detectorModule)Index$|data(Type|Unit|TypeLabel)$': true
      'wavelength(Emission)?Actual$|sourcePower$|detectorGain$': true

  singles:
    $ref: '#/$defs/required'
    members:
      dataTypeIndex:
        inOrder:
          - $ref: 'types.yaml#/$defs/whole'
          - { when: self.size != 2, $ref: 'types.yaml#/$defs/single' }
    patternMembers:
      '(source|detector|wavelength|module|sourceModule|detectorModule)Index$|dataType$':
        { $ref: 'types.yaml#/$defs/integer' }
      'data(Unit|TypeLabel)$': { $ref: 'types.yaml#/$defs/string' }
      'wavelength(Emission)?Actual$|sourcePower$|detectorGain$': { $ref: 'types.yaml#/$defs/number' }

  lists:
    description: One array for each field, as the draft of version 1.2 allows and pysnirf2 writes.
    inOrder: [{ $ref: '#/$defs/arrays' }, { $ref: '#/$defs/meaning' }]
    additionalMembers: { $ref: 'types.yaml#/$defs/unknown' }

  arrays:
    $ref: '#/$defs/required'
    members:
      dataTypeIndex:
        inOrder:
          - $ref: 'types.yaml#/$defs/whole'
          - { when: 'self.shape[1:] != [2]', $ref: 'types.yaml#/$defs/oneDimension' }
          - $ref: '#/$defs/perColumn'
    patternMembers:
      '(source|detector|wavelength|module|sourceModule|detectorModule)Index$|dataType$':
        inOrder:
          [
            { $ref: 'types.yaml#/$defs/whole' },
            { $ref: 'types.yaml#/$defs/oneDimension' },
            { $ref: '#/$defs/perColumn' },
          ]
      'data(Unit|TypeLabel)$':
        inOrder: [{ $ref: 'types.yaml#/$defs/strings' }, { when: self.size > 0, $ref: '#/$defs/perColumn' }]
      'wavelength(Emission)?Actual$|sourcePower$|detectorGain$':
        inOrder: [{ $ref: 'types.yaml#/$defs/vector' }, { when: self.size > 0, $ref: '#/$defs/perColumn' }]

  perColumn:
    source: SNIRF measurementList
    rule: snirf/channel/per-column
    errorMessage: dataOffset, and each array of measurementLists, must have a value for each column of dataTimeSeries
    shape:
      - $expr: columns(parent.parent if parent.name == 'measurementLists' else parent, 'dataTimeSeries')
      - '...'

  required:
    source: SNIRF measurementList
    rule: snirf/channel/members
    errorMessage: A measurement list must be a group with sourceIndex, detectorIndex, wavelengthIndex, dataType and dataTypeIndex
    type: group
    required: [sourceIndex, detectorIndex, wavelengthIndex, dataType, dataTypeIndex]

  meaning:
    source: SNIRF measurementList
    let:
      kinds: list(self['dataType'].flat)
      wavelengths: length(probe(self), 'wavelengths')
    members:
      sourceIndex:
        rule: snirf/channel/source
        errorMessage: sourceIndex must be a source of the probe, counted from 1
        minimum: 1
        maximum: { $expr: "optodes(parent, 'source')" }
      detectorIndex:
        rule: snirf/channel/detector
        errorMessage: detectorIndex must be a detector of the probe, counted from 1
        minimum: 1
        maximum: { $expr: "optodes(parent, 'detector')" }
      wavelengthIndex:
        description: Processed data may have no wavelength.
        when: "'wavelengths' in probe(parent)"
        rule: snirf/channel/wavelength
        errorMessage: wavelengthIndex must be one of the wavelengths of the probe, counted from 1
        let:
          {
            wrong: '[index for kind, index in zip(kinds, self.flat) if kind != 99999 and not 1 <= index <= wavelengths]',
          }
        assert: wrong == []
        found: it is {wrong[0]}, and the probe has {wavelengths}
      dataType:
        rule: snirf/channel/data-type
        source: SNIRF appendix
        errorMessage: dataType must be one of the codes that the appendix lists
        enum: [1, 51, 101, 102, 151, 152, 201, 251, 301, 351, 401, 410, 99999]
      dataTypeIndex:
        allOf:
          - { rule: snirf/channel/type-index, errorMessage: dataTypeIndex must not be negative, minimum: 0 }
          - when: self.size > len(kinds)
            rule: snirf/channel/two-type-indices
            errorMessage: Only time domain and diffuse correlation data may have two values of dataTypeIndex
            assert: any(200 < kind <= 500 for kind in kinds)
            found: dataType is {kinds[0]}
    allOf:
      - when: "'sourceModuleIndex' in self or 'detectorModuleIndex' in self"
        rule: snirf/channel/modules
        errorMessage: sourceModuleIndex and detectorModuleIndex must stand together, and not beside moduleIndex
        assert: "'sourceModuleIndex' in self and 'detectorModuleIndex' in self and 'moduleIndex' not in self"
        found: "it has {[name for name in self if name.lower().endswith('moduleindex')]}"
      - when: probe(self).get('useLocalIndex', 0) != 0
        rule: snirf/channel/local-index
        errorMessage: Where the probe has useLocalIndex, each channel must name its modules
        assert: "'moduleIndex' in self or 'sourceModuleIndex' in self"
        found: it names none
      - { when: 'set(kinds) != {1}', $ref: '#/$defs/parameters' }

  parameters:
    source: SNIRF measurementList
    description: What each dataType needs. The hundreds of its code tell the kind of measurement.
    let:
      kinds: list(self['dataType'].flat)
      indices: >-
        [[(kind - 1) // 100, index] for kind, row in zip(kinds, per_channel(self['dataTypeIndex'])) for index in row]
      needs: >-
        {1: ['frequencies'], 2: ['timeDelays', 'timeDelayWidths'], 3: ['momentOrders'],
         4: ['correlationTimeDelays', 'correlationTimeDelayWidths']}
      unmet: >-
        [[name, index] for hundred, index in indices for name in needs.get(hundred, [])
         if not 1 <= index <= length(probe(self), name)]
    allOf:
      - rule: snirf/channel/parameter
        errorMessage: >-
          dataTypeIndex must be one of the frequencies, time delays or moment orders that the probe gives for the kind of
          data, counted from 1
        assert: unmet == []
        found: 'it is {unmet[0][1]}, and the probe has {length(probe(self), unmet[0][0])} in {unmet[0][0]}'
      - when: any(kind in [51, 151, 152, 251, 351] for kind in kinds)
        rule: snirf/channel/fluorescence
        errorMessage: Fluorescence data needs wavelengthsEmission in the probe
        assert: filled(probe(self), 'wavelengthsEmission')
        found: the probe has none
      - when: 99999 in kinds
        inOrder:
          - rule: snirf/channel/processed-label
            errorMessage: Processed data must have a dataTypeLabel
            assert: filled(self, 'dataTypeLabel')
            found: it has none
          - rule: snirf/channel/known-label
            source: SNIRF appendix
            errorMessage: The dataTypeLabel of processed data must be one of those that the appendix lists, such as HbO or dOD
            let:
              wrong: >-
                [label for kind, label in zip(kinds, self['dataTypeLabel'].flat) if kind == 99999
                 and not matches('(HRF )?(dOD|dMean|dVar|dSkew|HbO|HbR|HbT|BFi)$|(mua|musp|H2O|Lipid|StO2)$', label)]
            assert: wrong == []
            found: it is {wrong[0]}
