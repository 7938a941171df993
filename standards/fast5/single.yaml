description: A file of one read. Its reader asks less of versions up to 1.0.
source: fast5 single-read file

let:
  stated: version(str(self.attrs.get('file_version', '')))
  is_early: stated < version('1.1')

attrs:
  - name: file_version
    required: true
    rule: fast5/single/version
    errorMessage: The file must state its file_version, which is 0.6 or later
    inOrder:
      - { dtype: [number, string], shape: [] }
      - { assert: stated >= version('0.6'), found: 'it is {self}' }

allOf:
  - rule: fast5/single/key
    errorMessage: The file must hold a group UniqueGlobalKey, with channel_id, tracking_id and, after version 1.0, context_tags
    required: [UniqueGlobalKey]
    members:
      UniqueGlobalKey:
        type: group
        required: [channel_id, tracking_id]
        allOf: [{ when: not is_early, required: [context_tags] }]
  - rule: fast5/single/has-read
    errorMessage: The file must hold a read in Raw/Reads, for which detected events may stand up to version 1.0
    when: >-
      not is_early or 'Raw' in self or not any(name.startswith('EventDetection')
        and len(self['Analyses'].get(name + '/Reads', [])) > 0 for name in self.get('Analyses', []))
    required: [Raw]
    members:
      Raw:
        {
          type: group,
          required: [Reads],
          members: { Reads: { type: group, minMembers: 1 } },
          additionalMembers: true,
        }

members:
  UniqueGlobalKey: { $ref: read.yaml#/$defs/setting }
  Analyses: { $ref: analyses.yaml }
  PreviousReadInfo:
    rule: fast5/single/previous-read
    errorMessage: PreviousReadInfo must be a group, with the ID as a string and the number as an integer
    type: group
    attrs: [{ name: previous_read_id, dtype: string }, { name: previous_read_number, dtype: integer }]
  Raw:
    members:
      Reads:
        additionalMembers:
          allOf:
            - $ref: read.yaml#/$defs/raw
            - { when: not is_early, $ref: read.yaml#/$defs/complete }
            - when: is_early and 'Data' not in self
              rule: fast5/single/early-signal
              errorMessage: Up to version 1.0, a raw read must hold its Signal under that name or as Data
              required: [Signal]
            - when: "'read_number' in self.attrs"
              rule: fast5/single/read-name
              errorMessage: The group of a read must be named Read_N, where N is its read_number
              assert: self.name == 'Read_' + str(self.attrs['read_number'])
              found: "read_number is {self.attrs['read_number']}"
additionalMembers: true
