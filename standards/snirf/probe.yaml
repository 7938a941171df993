description: The geometry of the sources and detectors.
source: SNIRF probe

rule: snirf/probe/wavelengths
errorMessage: The probe must be a group that holds wavelengths
type: group
required: [wavelengths]
members:
  sourcePos2D: &positions
    inOrder:
      - $ref: 'types.yaml#/$defs/matrix'
      - when: self.size > 0
        rule: snirf/probe/position-columns
        errorMessage: 2D positions must have two columns, and 3D positions three
        shape: [-1, { $expr: 'int(self.name[-2])' }]
  sourcePos3D: *positions
  detectorPos2D: *positions
  detectorPos3D: *positions
  sourceLabels:
    if: { type: dataset, maxItems: 0 }
    else:
      inOrder:
        - $ref: 'types.yaml#/$defs/text'
        - rule: snirf/probe/source-labels
          errorMessage: sourceLabels must have a row for each source, with one label or one for each wavelength
          assert: self.ndim == 1 or self.ndim == 2 and self.shape[1] in [1, length(parent, 'wavelengths')]
          found: its shape is {self.shape}
        - $ref: '#/$defs/unique'
  detectorLabels: { inOrder: [{ $ref: 'types.yaml#/$defs/strings' }, { $ref: '#/$defs/unique' }] }
  landmarkPos2D: { $ref: '#/$defs/landmarks' }
  landmarkPos3D: { $ref: '#/$defs/landmarks' }
  landmarkLabels: { $ref: 'types.yaml#/$defs/strings' }
  coordinateSystem:
    inOrder:
      - $ref: 'types.yaml#/$defs/string'
      - rule: snirf/probe/coordinate-system
        severity: warning
        errorMessage: coordinateSystem should be one that BIDS lists, or "Other"
        found: it is {self}
        pattern:
          "(Other|CapTrak|EEGLAB(-HJ)?|CTF|ElektaNeuromag|NeuromagElektaMEGIN|4DBti|KitYokogawa|ChietiItab|Pixels|ACPC\
          |ScanRAS|ICBM452(Air|Warp5)Space|IXI549Space|fsaverage(Sym)?|fsLR|MNIColin27|MNI152Lin|MNI305|NIHPD|Talairach\
          |MNI152NLin(2009[a-c]|6)(Sym|A[Ss]ym)|OASIS30(AntsOASISAnts|Atropos)|UNCInfant)$"
  coordinateSystemDescription: { $ref: 'types.yaml#/$defs/string' }
  useLocalIndex: { $ref: 'types.yaml#/$defs/integer' }
patternMembers:
  'wavelengths(Emission)?$|frequencies$|momentOrders$|(time|correlationTime)Delay(s|Widths)$':
    $ref: 'types.yaml#/$defs/vector'
additionalMembers: { $ref: 'types.yaml#/$defs/unknown' }

let:
  unequal: >-
    [[one, other] for one, other in [
      ['sourcePos2D', 'sourcePos3D'], ['sourcePos2D', 'sourceLabels'], ['sourcePos3D', 'sourceLabels'],
      ['detectorPos2D', 'detectorPos3D'], ['detectorPos2D', 'detectorLabels'], ['detectorPos3D', 'detectorLabels'],
      ['wavelengths', 'wavelengthsEmission'], ['timeDelays', 'timeDelayWidths'],
      ['correlationTimeDelays', 'correlationTimeDelayWidths']]
     if filled(self, one) and filled(self, other) and length(self, one) != length(self, other)]
allOf:
  - rule: snirf/probe/positions
    errorMessage: The probe must give the positions of its sources and of its detectors, in 2D or 3D
    allOf:
      - { when: "'sourcePos3D' not in self", required: [sourcePos2D] }
      - { when: "'detectorPos3D' not in self", required: [detectorPos2D] }
  - when: self.kind == 'group'
    rule: snirf/probe/paired
    errorMessage: Arrays that describe the same sources, detectors, wavelengths or delays must be equally long
    assert: unequal == []
    found: '{unequal[0][0]} has {length(self, unequal[0][0])}, and {unequal[0][1]} has {length(self, unequal[0][1])}'
  - when: filled(self, 'sourceLabels') and filled(self, 'detectorLabels')
    rule: snirf/probe/label-in-both
    errorMessage: No label may stand in both sourceLabels and detectorLabels
    let: { shared: "list(set(self['sourceLabels'].flat) & set(self['detectorLabels'].flat))" }
    assert: shared == []
    found: '{shared[0]} does'
  - when: self.get('coordinateSystem') == 'Other'
    rule: snirf/probe/other-system
    errorMessage: A coordinateSystem of "Other" needs a coordinateSystemDescription
    required: [coordinateSystemDescription]

$defs:
  unique:
    rule: snirf/probe/label-unique
    errorMessage: Each label of a source or detector must be unique
    uniqueItems: true

  landmarks:
    let: { axes: 'int(self.name[-2])', labels: "length(parent, 'landmarkLabels')" }
    inOrder:
      - $ref: 'types.yaml#/$defs/matrix'
      - when: self.size > 0
        rule: snirf/probe/landmark-columns
        errorMessage: 2D landmarks must have at least two columns, and 3D landmarks three
        assert: self.shape[1] >= axes
        found: it has {self.shape[1]}
      - when: self.size > 0 and self.shape[1] > axes and labels > 0
        rule: snirf/probe/landmark-index
        errorMessage: The column after the position of a landmark must be an index into landmarkLabels, or 0
        let: { wrong: '[row[axes] for row in self if not (0 <= row[axes] <= labels and row[axes] % 1 == 0)]' }
        assert: wrong == []
        found: it holds {wrong[0]}, and there are {labels} labels
