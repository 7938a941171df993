title: SNIRF
description: >-
  The Shared Near Infrared Spectroscopy Format, after versions 1.0 and 1.1 of its specification. The text of 1.1 still
  tells writers to state "1.0", so what it adds on storage is an error in a file that says 1.1, and a warning in one that
  says 1.0.

x-standard:
  name: snirf
  title: SNIRF
  precedence: 20
  recognisedBy: >-
    any(name in self and self[name].kind == 'group' and (
      'formatVersion' in self or name + '/metaDataTags' in self or name + '/probe' in self)
    for name in ['nirs', 'nirs1', 'nirs2'])
    or 'formatVersion' in self and len(self) == 1
  lookedFor: a group named nirs
  version: self.get('formatVersion')
  covers: not matches(r'\d+\.\d+', self['formatVersion']) or self['formatVersion'] in ['1.0', '1.1']
  coveredVersions: 1.0 and 1.1
  notChecked:
    - dataUnit against CMIXF-12

functions:
  is_strict(): root.get('formatVersion') == '1.1'
  # An array that is absent or empty sets no length.
  filled(group, name): name in group and group[name].kind == 'dataset' and group[name].size > 0
  length(group, name): group[name].shape[0] if filled(group, name) and group[name].ndim > 0 else 0
  columns(group, name): group[name].shape[1] if filled(group, name) and group[name].ndim == 2 else None

source: SNIRF file specification
rule: snirf/file/members
errorMessage: The file must hold formatVersion, and a group named nirs or nirs1
type: group
required: [formatVersion]
allOf:
  - { when: "'nirs' not in self", required: [nirs1] }
  - when: "'nirs' in self"
    rule: snirf/nirs/unnumbered
    source: SNIRF /nirs(i)
    errorMessage: nirs may go without a number only where it is the only one
    assert: not any(matches(r'nirs\d+$', name) for name in self)
    found: there are numbered ones beside it
members:
  formatVersion:
    inOrder:
      - $ref: snirf/types.yaml#/$defs/string
      - rule: snirf/file/version
        source: SNIRF /formatVersion
        errorMessage: formatVersion must be the version of the format, 1.0 or 1.1
        enum: ['1.0', '1.1']
  nirs: { $ref: '#/$defs/nirs' }
patternMembers:
  'nirs\d+$':
    {
      allOf:
        [{ $ref: '#/$defs/indexed' }, { when: len(self) > 0 or self.name == 'nirs1', $ref: '#/$defs/nirs' }],
    }
additionalMembers: { $ref: snirf/types.yaml#/$defs/unknown }

$defs:
  indexed:
    source: SNIRF data format
    let:
      stem: "[stem for stem in ['nirs', 'data', 'stim', 'aux'] if self.name.startswith(stem)][0]"
      number: self.name.removeprefix(stem)
    inOrder:
      - rule: snirf/indexed/name
        errorMessage: An indexed group must be a group whose name ends in a number from 1
        type: group
        allOf: [{ assert: "number != '' and int(number) > 0", found: 'it is named {self.name}' }]
      - description: Homer3 writes stim01.
        rule: snirf/indexed/leading-zero
        severity: warning
        errorMessage: The number of an indexed group should have no leading zero
        assert: not number.startswith('0')
        found: it is named {self.name}
      - when: not number.startswith('0')
        rule: snirf/indexed/contiguous
        severity: warning
        errorMessage: The numbers of indexed groups should follow each other, with none skipped
        assert: number == '1' or stem + str(int(number) - 1) in parent
        found: 'there is no {stem + str(int(number) - 1)}'

  nirs:
    source: SNIRF /nirs(i)
    rule: snirf/nirs/members
    errorMessage: nirs must be a group that holds metaDataTags, data1 and probe
    type: group
    required: [metaDataTags, data1, probe]
    members:
      metaDataTags: { $ref: '#/$defs/metaDataTags' }
      probe: { $ref: snirf/probe.yaml }
    # An empty group may keep a number's place.
    patternMembers:
      'data\d*$':
        allOf:
          [{ $ref: '#/$defs/indexed' }, { when: len(self) > 0 or self.name == 'data1', $ref: '#/$defs/data' }]
      'stim\d*$': { allOf: [{ $ref: '#/$defs/indexed' }, { when: len(self) > 0, $ref: '#/$defs/stim' }] }
      'aux\d*$': { allOf: [{ $ref: '#/$defs/indexed' }, { when: len(self) > 0, $ref: '#/$defs/aux' }] }
    additionalMembers: { $ref: snirf/types.yaml#/$defs/unknown }

  metaDataTags:
    source: SNIRF metaDataTags
    rule: snirf/tags/required
    errorMessage: metaDataTags must be a group with SubjectID, MeasurementDate, MeasurementTime, LengthUnit, TimeUnit and FrequencyUnit
    type: group
    required: [SubjectID, MeasurementDate, MeasurementTime, LengthUnit, TimeUnit, FrequencyUnit]
    members:
      SubjectID: { $ref: snirf/types.yaml#/$defs/string }
      MeasurementDate:
        inOrder:
          - $ref: snirf/types.yaml#/$defs/string
          - rule: snirf/tags/date
            errorMessage: MeasurementDate must be a date as YYYY-MM-DD, or "unknown"
            missing: unknown
            format: date
      MeasurementTime:
        inOrder:
          - $ref: snirf/types.yaml#/$defs/string
          - rule: snirf/tags/time
            errorMessage: MeasurementTime must be a time as hh:mm:ss.sTZD, or "unknown"
            missing: unknown
            format: time
      LengthUnit:
        inOrder:
          - $ref: '#/$defs/unit'
          - rule: snirf/tags/length-unit
            errorMessage: LengthUnit must be an SI unit of length, such as mm, in the right case
            pattern: 'unknown$|(da|[hkMGTdcmuµμnpf])?m$'
            found: it is {self}
      TimeUnit:
        inOrder:
          - $ref: '#/$defs/unit'
          - rule: snirf/tags/time-unit
            errorMessage: TimeUnit must be an SI unit of time, such as s or ms, in the right case
            pattern: 'unknown$|(da|[hkMGTdcmuµμnpf])?s$'
            found: it is {self}
      FrequencyUnit:
        inOrder:
          - $ref: '#/$defs/unit'
          - rule: snirf/tags/frequency-unit
            errorMessage: FrequencyUnit must be an SI unit of frequency, such as Hz or MHz, in the right case
            pattern: 'unknown$|(da|[hkMGTdcmuµμnpf])?Hz$'
            found: it is {self}
    additionalMembers:
      rule: snirf/tags/dataset
      errorMessage: Each record must be a dataset
      type: dataset
      additionalAttrs: true

  unit:
    source: SNIRF metaDataTags
    inOrder:
      - $ref: snirf/types.yaml#/$defs/string
      - description: Homer3 writes this, and the format's own validator accepts it.
        rule: snirf/tags/unit-unknown
        severity: warning
        errorMessage: A unit should be an SI unit
        assert: self != 'unknown'
        found: it is "unknown"

  time:
    source: SNIRF time
    let: { rows: "length(parent, 'dataTimeSeries')" }
    inOrder:
      - $ref: snirf/types.yaml#/$defs/vector
      - when: "'dataTimeSeries' in parent"
        rule: snirf/time/length
        errorMessage: time must have a value for each row of dataTimeSeries, or just two, the start and the spacing
        assert: self.size in [rows, 2]
        found: it has {self.size} for {rows} rows
      - when: self.size == 2 and rows > 2
        rule: snirf/time/spacing
        errorMessage: The second of just two times is the spacing, which must be above 0
        assert: self.flat[1] > 0
        found: it is {self.flat[1]}
      - when: self.size == rows and rows > 2
        rule: snirf/time/order
        severity: warning
        errorMessage: time should never go backwards
        sorted: increasing

  data:
    source: SNIRF data(j)
    rule: snirf/data/members
    errorMessage: A block of data must hold dataTimeSeries and time
    required: [dataTimeSeries, time]
    members:
      name: { $ref: snirf/types.yaml#/$defs/string }
      dataTimeSeries: { $ref: snirf/types.yaml#/$defs/matrix }
      time: { $ref: '#/$defs/time' }
      dataOffset:
        inOrder:
          [
            { $ref: snirf/types.yaml#/$defs/vector },
            { when: self.size > 0, $ref: snirf/channels.yaml#/$defs/perColumn },
          ]
      measurementLists: { $ref: snirf/channels.yaml#/$defs/lists }
    patternMembers:
      'measurementList\d*$': { $ref: snirf/channels.yaml#/$defs/list }
    additionalMembers: { $ref: snirf/types.yaml#/$defs/unknown }
    let:
      listed: "[name for name in self if matches(r'measurementList\\d+$', name)]"
    allOf:
      - when: "'measurementLists' in self"
        rule: snirf/data/one-kind-of-list
        errorMessage: A block must not have both measurementLists and numbered measurementList groups
        assert: listed == []
        found: it has both
      - when: "'measurementLists' not in self"
        rule: snirf/data/list-for-each-column
        errorMessage: Each column of dataTimeSeries must have a measurementList with its number, counted from 1
        let: { needed: "columns(self, 'dataTimeSeries') or 1" }
        assert: len(listed) >= needed
        found: there are {len(listed)} for {needed} columns

  stim:
    source: SNIRF stim(j)
    rule: snirf/stim/members
    errorMessage: A stimulus must hold name and data
    required: [name, data]
    members:
      name: { $ref: snirf/types.yaml#/$defs/string }
      data:
        inOrder:
          - $ref: snirf/types.yaml#/$defs/matrix
          - when: self.size > 0
            rule: snirf/stim/columns
            errorMessage: data must have at least three columns, the start, the duration and the value
            shape: [-1, { min: 3 }]
      dataLabels:
        inOrder:
          - $ref: snirf/types.yaml#/$defs/strings
          - when: self.size > 0
            rule: snirf/stim/labels
            errorMessage: dataLabels must have a label for each column of data
            shape: [{ $expr: "columns(parent, 'data')" }, '...']
    additionalMembers: { $ref: snirf/types.yaml#/$defs/unknown }

  aux:
    source: SNIRF aux(j)
    rule: snirf/aux/members
    errorMessage: An auxiliary channel must hold name, dataTimeSeries and time
    required: [name, dataTimeSeries, time]
    members:
      name: { $ref: snirf/types.yaml#/$defs/string }
      dataUnit: { $ref: snirf/types.yaml#/$defs/string }
      dataTimeSeries:
        description: Version 1.0 makes it a vector.
        if: { shape: [-1], assert: not is_strict() }
        then: { $ref: snirf/types.yaml#/$defs/numeric }
        else: { $ref: snirf/types.yaml#/$defs/matrix }
      time: { $ref: '#/$defs/time' }
      timeOffset:
        description: The summary of the specification makes it an array, and its text a single number.
        inOrder:
          - $ref: snirf/types.yaml#/$defs/numeric
          - { when: self.ndim > 0, $ref: snirf/types.yaml#/$defs/oneDimension }
    additionalMembers: { $ref: snirf/types.yaml#/$defs/unknown }
