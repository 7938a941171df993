title: fast5
description: >-
  Oxford Nanopore's container of raw reads, after the layouts in its ont_h5_validator and what its reader, ont_fast5_api,
  needs. Its own software adds groups and attributes to those layouts and varies the widths of numbers, so both are free.

x-standard:
  name: fast5
  title: fast5
  precedence: 25
  recognisedBy: >-
    self.attrs.get('file_type') in ['multi-read', 'single-read'] or 'UniqueGlobalKey' in self
    or 'file_version' in self.attrs and 'Raw/Reads' in self
    or any(name.startswith('read_') and (
      'file_version' in self.attrs or name + '/Raw' in self or name + '/channel_id' in self) for name in self)
  lookedFor: groups named read_ID, or UniqueGlobalKey
  version: self.attrs.get('file_version')
  covers: "'IntermediateData' not in self and not any(name.startswith('Channel_') for name in self.get('Raw', []))"
  coveredVersions: single-read and multi-read files of any version, but not bulk files
  notChecked:
    - analyses other than segmentation, 1D basecalling and event detection

functions:
  is_single(file): "'UniqueGlobalKey' in file or 'Raw/Reads' in file or file.attrs.get('file_type') == 'single-read'"

source: fast5 file
allOf:
  - { when: is_single(self), $ref: fast5/single.yaml }
  - { when: not is_single(self), $ref: '#/$defs/multi' }
attrs:
  - name: file_type
    rule: fast5/file/type
    severity: warning
    errorMessage: file_type should be single-read or multi-read, as the layout is
    const: { $expr: "'single-read' if is_single(parent) else 'multi-read'" }

$defs:
  multi:
    source: fast5 multi-read file
    attrs:
      - name: file_version
        required: true
        rule: fast5/multi/version
        errorMessage: The file must state its file_version, as a string
        dtype: string
        shape: []
    patternMembers:
      '^read_': { $ref: '#/$defs/multiRead' }
    additionalMembers:
      rule: fast5/multi/members
      severity: warning
      errorMessage: The file should hold only groups named read_ID
      found: this is something else
      allOf: [false]

  multiRead:
    source: fast5 multi-read file
    rule: fast5/multi/read
    errorMessage: A read must be a group that holds channel_id, context_tags and tracking_id
    type: group
    required: [channel_id, context_tags, tracking_id]
    attrs:
      - name: run_id
        rule: fast5/multi/run-id-type
        errorMessage: run_id must be a string
        dtype: string
        shape: []
    allOf:
      - $ref: fast5/read.yaml#/$defs/setting
      - description: Early releases of Oxford Nanopore's library keep it only in tracking_id.
        rule: fast5/multi/run-id
        severity: warning
        errorMessage: A read should have a run_id
        attrs: [{ name: run_id, required: true }]
    members:
      Analyses: { $ref: fast5/analyses.yaml }
      tracking_id:
        rule: fast5/multi/tracking
        severity: warning
        errorMessage: tracking_id should name the device, flow cell, protocol and run
        attrs:
          - { name: asic_id_eeprom, required: true }
          - { name: device_id, required: true }
          - { name: exp_script_name, required: true }
          - { name: exp_script_purpose, required: true }
          - { name: exp_start_time, required: true }
          - { name: flow_cell_id, required: true }
          - { name: hostname, required: true }
          - { name: protocol_run_id, required: true }
          - { name: protocols_version, required: true }
          - { name: run_id, required: true }
          - { name: version, required: true }
      Raw:
        allOf: [{ $ref: fast5/read.yaml#/$defs/raw }, { $ref: fast5/read.yaml#/$defs/complete }]
        attrs:
          - name: read_id
            when: self.dtype.kind in 'SO' and self.ndim == 0
            rule: fast5/multi/read-name
            errorMessage: read_id must be the ID in the name of the group read_ID
            const: { $expr: "parent.parent.name.removeprefix('read_')" }
