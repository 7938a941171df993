title: Multi-read fast5
description: >-
  Oxford Nanopore's container of raw reads, after the layout in its ont_h5_validator. Its own software adds groups and
  attributes to that layout and varies the widths of integers, so both are free.

x-standard:
  name: fast5
  title: fast5
  recognisedBy: >-
    self.attrs.get('file_type') == 'multi-read' or 'UniqueGlobalKey' in self or any(
      name.startswith('read_') and (
        'file_version' in self.attrs or name + '/Raw' in self or name + '/channel_id' in self)
      for name in self)
  lookedFor: groups named read_ID
  version: >-
    str(self.attrs.get('file_version', '')) + ' (single-read)' if 'UniqueGlobalKey' in self else self.attrs.get('file_version')
  covers: "'UniqueGlobalKey' not in self"
  coveredVersions: multi-read files of any version; single_to_multi_fast5 converts a single-read file
  notChecked:
    - analyses other than segmentation and 1D basecalling

type: group
attrs:
  - name: file_version
    required: true
    $ref: '#/$defs/text'
    errorMessage: 'fast5: the file must state its file_version, as a string'
patternMembers:
  '^read_': { $ref: '#/$defs/read' }
additionalMembers:
  allOf: [false]
  severity: warning
  errorMessage: 'fast5: a multi-read file should hold only groups named read_ID'

$defs:
  text: { dtype: string, shape: [] }
  count: { dtype: integer, shape: [], minimum: 0 }
  double: { dtype: float64, shape: [] }

  read:
    type: group
    required: [channel_id, context_tags, tracking_id]
    errorMessage: 'fast5 read: it must be a group that holds channel_id, context_tags and tracking_id'
    attrs:
      - { name: run_id, $ref: '#/$defs/text', errorMessage: 'fast5 read: run_id must be a string' }
    members:
      Raw: { $ref: '#/$defs/raw' }
      channel_id: { $ref: '#/$defs/channel' }
      context_tags:
        type: group
        additionalAttrs: { dtype: string }
        errorMessage: 'fast5 context_tags: it must be a group whose attributes are strings'
      tracking_id: { $ref: '#/$defs/tracking' }
      Analyses: { $ref: '#/$defs/analyses' }
    additionalMembers: true
    allOf:
      - description: Early releases of Oxford Nanopore's library keep it only in tracking_id.
        attrs: [{ name: run_id, required: true }]
        severity: warning
        errorMessage: 'fast5 read: it should have a run_id'

  raw:
    type: group
    required: [Signal]
    errorMessage: 'fast5 Raw: it must be a group that holds the Signal'
    attrs:
      - name: read_id
        required: true
        $ref: '#/$defs/text'
        errorMessage: 'fast5 Raw: it must have a read_id, which is a string'
        if: { $ref: '#/$defs/text' }
        then:
          allOf:
            - const: { $expr: "parent.parent.name.removeprefix('read_')" }
              errorMessage: 'fast5 Raw: read_id must be the ID in the name of the group read_ID'
            - { format: uuid, severity: warning, errorMessage: 'fast5 Raw: read_id should be a UUID' }
      - name: start_time
        required: true
        $ref: '#/$defs/count'
        errorMessage: &counts 'fast5 Raw: it must have start_time, duration and start_mux, each an integer and not negative'
      - { name: duration, required: true, $ref: '#/$defs/count', errorMessage: *counts }
      - { name: start_mux, required: true, $ref: '#/$defs/count', errorMessage: *counts }
      - name: read_number
        required: true
        dtype: integer
        shape: []
        errorMessage: 'fast5 Raw: it must have a read_number, which is an integer'
      - name: median_before
        required: true
        $ref: '#/$defs/double'
        errorMessage: 'fast5 Raw: it must have median_before, which is a 64-bit float'
    members:
      Signal:
        type: dataset
        dtype: int16
        shape: [-1]
        additionalAttrs: true
        errorMessage: 'fast5 Raw: Signal must be a list of 16-bit integers'
        allOf:
          - shape: [{ $expr: "parent.attrs.get('duration')" }]
            severity: warning
            errorMessage: 'fast5 Raw: Signal should have as many samples as duration says'
    additionalMembers: true

  channel:
    description: The current in picoamperes is (signal + offset) * range / digitisation.
    type: group
    errorMessage: 'fast5 channel_id: it must be a group with digitisation, offset, range and sampling_rate, each a 64-bit float'
    attrs:
      - name: channel_number
        required: true
        $ref: '#/$defs/text'
        errorMessage: 'fast5 channel_id: it must have a channel_number, which is a string'
      - { name: offset, required: true, $ref: '#/$defs/double' }
      - { name: range, required: true, $ref: '#/$defs/double' }
      - { name: digitisation, required: true, $ref: '#/$defs/positive' }
      - { name: sampling_rate, required: true, $ref: '#/$defs/positive' }

  positive:
    $ref: '#/$defs/double'
    if: { dtype: floating }
    then:
      exclusiveMinimum: 0
      errorMessage: 'fast5 channel_id: digitisation and sampling_rate must be above 0, or the signal has no scale'

  tracking:
    type: group
    errorMessage: 'fast5 tracking_id: it must be a group that describes the run, in attributes that are strings'
    attrs:
      - { name: asic_id_eeprom, required: true, dtype: string }
      - { name: device_id, required: true, dtype: string }
      - { name: exp_script_name, required: true, dtype: string }
      - { name: exp_script_purpose, required: true, dtype: string }
      - { name: exp_start_time, required: true, dtype: string }
      - { name: flow_cell_id, required: true, dtype: string }
      - { name: hostname, required: true, dtype: string }
      - { name: protocol_run_id, required: true, dtype: string }
      - { name: protocols_version, required: true, dtype: string }
      - { name: run_id, required: true, dtype: string }
      - { name: version, required: true, dtype: string }
    additionalAttrs: { dtype: string }

  analyses:
    type: group
    errorMessage: 'fast5 Analyses: it must be a group'
    patternMembers:
      'Segmentation_\d+$': { $ref: '#/$defs/analysis' }
      'Basecall_1D_\d+$':
        $ref: '#/$defs/analysis'
        members:
          BaseCalled_template:
            type: group
            required: [Fastq]
            errorMessage: 'fast5 BaseCalled_template: it must be a group that holds the Fastq record, as one string'
            members:
              Fastq: { type: dataset, $ref: '#/$defs/text', additionalAttrs: true }
              Events:
                type: dataset
                fields: { model_state: { dtype: string }, move: { dtype: integer } }
                additionalAttrs: true
                errorMessage: 'fast5 BaseCalled_template: Events must be a table with model_state and move'
            additionalMembers: true
    additionalMembers: true

  analysis:
    type: group
    required: [Summary]
    errorMessage: 'fast5 analysis: it must be a group that holds a Summary, and has a name, version and time_stamp that are strings'
    attrs:
      - { name: name, required: true, dtype: string }
      - { name: version, required: true, dtype: string }
      - { name: time_stamp, required: true, dtype: string }
    members:
      Summary:
        type: group
        errorMessage: 'fast5 analysis: Summary must be a group with a return_status, which is a string'
        attrs: [{ name: return_status, required: true, dtype: string }]
        patternMembers:
          '(segmentation|basecall_1d_template)$':
            type: group
            errorMessage: 'fast5 analysis: in a Summary, counts must be integers, and scores and probabilities floats'
            attrs:
              - {
                  namePattern: '(has|first_sample|duration)_template$|num_events$|sequence_length$',
                  dtype: integer,
                }
              - { namePattern: 'mean_qscore$|strand_score$|(stay|step|skip)_prob$', dtype: floating }
        additionalMembers: true
    additionalMembers: true
