description: What later programs have added to a read. Each writes its own selection, so little is required.
source: fast5 Analyses

rule: fast5/analyses/group
errorMessage: Analyses, and each analysis in it, must be a group
type: group
patternMembers:
  'Segmentation_\d+$': { $ref: '#/$defs/analysis' }
  'Basecall_1D_\d+$':
    { $ref: '#/$defs/analysis', members: { BaseCalled_template: { $ref: '#/$defs/template' } } }
  'EventDetection_\d+$':
    type: group
    members:
      Reads:
        type: group
        additionalMembers:
          rule: fast5/analyses/detected-read
          errorMessage: A read of detected events must be a group with the numbers read_number, start_time and duration
          type: group
          attrs:
            - { name: read_number, required: true, dtype: number }
            - { name: start_time, required: true, dtype: number }
            - { name: duration, required: true, dtype: number }
    additionalMembers: true
additionalMembers: true

$defs:
  analysis:
    type: group
    allOf:
      - rule: fast5/analyses/described
        severity: warning
        errorMessage: An analysis should have a name, version and time_stamp, and a Summary with a return_status
        required: [Summary]
        attrs:
          - { name: name, required: true }
          - { name: version, required: true }
          - { name: time_stamp, required: true }
        members:
          Summary: { attrs: [{ name: return_status, required: true }] }
      - rule: fast5/analyses/description-type
        errorMessage: Summary must be a group, and name, version, time_stamp and return_status strings
        attrs: [{ namePattern: '(name|version|time_stamp)$', dtype: string }]
        members:
          Summary: { type: group, attrs: [{ name: return_status, dtype: string }] }
    members:
      Summary: { $ref: '#/$defs/summary' }
    additionalMembers: true

  summary:
    allOf:
      - rule: fast5/analyses/summary-type
        errorMessage: In a Summary, counts must be integers, and scores and probabilities floats
        patternMembers:
          '(segmentation|basecall_1d_template)$':
            type: group
            attrs:
              - { namePattern: '(has|first_sample|duration)_template$', dtype: [integer, bool] }
              - { namePattern: 'num_events$|sequence_length$', dtype: integer }
              - { namePattern: 'mean_qscore$|strand_score$|(stay|step|skip)_prob$', dtype: floating }
      - rule: fast5/analyses/summary-complete
        severity: warning
        errorMessage: A Summary should have each of the figures that the layout lists
        members:
          segmentation:
            attrs:
              - { name: has_template, required: true }
              - { name: first_sample_template, required: true }
              - { name: duration_template, required: true }
          basecall_1d_template:
            attrs:
              - { name: num_events, required: true }
              - { name: sequence_length, required: true }
              - { name: mean_qscore, required: true }
              - { name: strand_score, required: true }
              - { name: stay_prob, required: true }
              - { name: step_prob, required: true }
              - { name: skip_prob, required: true }
    additionalMembers: true

  template:
    type: group
    allOf:
      - description: A run-length basecall has a table in its place.
        when: "'RunlengthBasecall' not in self"
        rule: fast5/analyses/fastq
        errorMessage: BaseCalled_template must hold the Fastq record, as one string
        required: [Fastq]
        members:
          Fastq: { type: dataset, dtype: string, shape: [], additionalAttrs: true }
    members:
      Events:
        rule: fast5/analyses/events
        errorMessage: The Events of a basecall must be a table with model_state and move
        type: dataset
        fields: { model_state: { dtype: string }, move: { dtype: integer } }
        additionalAttrs: true
    additionalMembers: true
