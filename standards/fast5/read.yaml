description: What a read consists of, in either kind of file.

$defs:
  raw:
    source: fast5 raw read
    rule: fast5/raw/group
    errorMessage: A raw read must be a group
    type: group
    $ref: '#/$defs/timing'
    attrs:
      - name: read_id
        inOrder:
          - { rule: fast5/raw/read-id-type, errorMessage: read_id must be a string, dtype: string, shape: [] }
          - {
              rule: fast5/raw/read-id-uuid,
              severity: warning,
              errorMessage: read_id should be a UUID,
              format: uuid,
            }
      - name: start_mux
        rule: fast5/raw/start-mux
        errorMessage: start_mux must be an integer that is not negative
        $ref: '#/$defs/count'
      - name: median_before
        rule: fast5/raw/median-before
        errorMessage: median_before must be a float
        dtype: floating
        shape: []
    members:
      Signal:
        additionalAttrs: true
        inOrder:
          - rule: fast5/raw/signal-type
            errorMessage: Signal must be a list of 16-bit integers
            type: dataset
            dtype: int16
            shape: [-1]
          - when: "'duration' in parent.attrs"
            rule: fast5/raw/signal-length
            severity: warning
            errorMessage: Signal should have as many samples as duration says
            assert: len(self) == parent.attrs['duration']
            found: "it has {len(self)}, and duration is {parent.attrs['duration']}"
    additionalMembers: true

  count: { dtype: integer, shape: [], minimum: 0 }

  timing:
    source: fast5 raw read
    rule: fast5/raw/timing
    errorMessage: A read must have start_time, duration and read_number, each an integer, and the first two not negative
    attrs:
      - { name: start_time, required: true, $ref: '#/$defs/count' }
      - { name: duration, required: true, $ref: '#/$defs/count' }
      - { name: read_number, required: true, dtype: integer, shape: [] }

  complete:
    description: Single-read files up to version 1.0 may do without these.
    source: fast5 raw read
    allOf:
      - { rule: fast5/raw/signal, errorMessage: A raw read must hold its Signal, required: [Signal] }
      - rule: fast5/raw/read-id
        errorMessage: A read must have a read_id
        attrs: [{ name: read_id, required: true }]
      - rule: fast5/raw/context
        severity: warning
        errorMessage: A read should have start_mux and median_before
        attrs: [{ name: start_mux, required: true }, { name: median_before, required: true }]

  setting:
    description: The channel and the run that a read comes from.
    members:
      channel_id: { $ref: '#/$defs/channel' }
      context_tags: { $ref: '#/$defs/tags' }
      tracking_id: { $ref: '#/$defs/tags' }
    additionalMembers: true

  tags:
    source: fast5 tracking_id and context_tags
    rule: fast5/tags/strings
    errorMessage: Each of these must be a group whose attributes are strings
    type: group
    additionalAttrs: { dtype: string }

  channel:
    description: The current in picoamperes is (signal + offset) * range / digitisation.
    source: fast5 channel_id
    rule: fast5/channel/calibration
    errorMessage: channel_id must be a group with digitisation, offset, range and sampling_rate, each a finite number
    type: group
    attrs:
      - { name: offset, required: true, $ref: '#/$defs/number' }
      - { name: range, required: true, $ref: '#/$defs/number' }
      - { name: digitisation, required: true, $ref: '#/$defs/positive' }
      - { name: sampling_rate, required: true, $ref: '#/$defs/positive' }
      - name: channel_number
        required: true
        rule: fast5/channel/number
        errorMessage: channel_id must have a channel_number, which is a string or an integer
        dtype: [string, integer]
        shape: []

  number: { dtype: number, shape: [], finite: true }

  positive:
    source: fast5 channel_id
    inOrder:
      - $ref: '#/$defs/number'
      - rule: fast5/channel/scale
        errorMessage: digitisation and sampling_rate must be above 0, or the signal has no scale
        exclusiveMinimum: 0
