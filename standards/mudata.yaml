title: MuData
description: >-
  Multimodal annotated data in .h5mu files, after the "MuData specification". It builds on AnnData, whose rules hold for
  each modality, and for obs, var, obsm, varm, obsp, varp and uns. Their findings have the ids of anndata.

x-standard:
  name: mudata
  title: MuData
  precedence: 35
  typeAttribute: encoding-type
  recognisedBy: >-
    self.attrs.get('encoding-type') == 'MuData'
    or 'encoding-type' not in self.attrs and 'mod' in self and self['mod'].kind == 'group' and 'X' not in self
    and ('obs' in self or 'obsmap' in self or 'mod-order' in self['mod'].attrs)
  lookedFor: an encoding-type of MuData, or a group mod beside obs
  version: self.attrs.get('encoding-version')
  covers: not matches(r'\d+\.\d+', self.attrs['encoding-version']) or self.attrs['encoding-version'] == '0.1.0'
  coveredVersions: 0.1.0
  notChecked:
    - the buffers of awkward arrays against their form
    - that columns share their chunk sizes
    - that the labels and columns of obs and var agree with those of the modalities

source: MuData specification
$ref: h5schema:anndata#/$defs/annotations
attrs:
  - name: axis
    rule: mudata/file/axis
    source: MuData specification, axis
    errorMessage: axis must be 0 if the modalities share their observations, 1 if their variables, and -1 if both
    dtype: integer
    minItems: 1
    maxItems: 1
    enum: [0, 1, -1]
members:
  mod: { $ref: '#/$defs/modalities' }
patternMembers:
  '(obs|var)map$': { $ref: '#/$defs/maps' }
allOf:
  - rule: mudata/file/modalities
    source: MuData specification, mod
    errorMessage: The modalities must be in a group named mod
    required: [mod]
    members: { mod: { type: group } }
  - rule: mudata/file/encoding
    severity: warning
    errorMessage: The file should have the encoding-type MuData, and the encoding-version 0.1.0
    attrs:
      - { name: encoding-type, required: true, const: MuData }
      - { name: encoding-version, required: true, const: 0.1.0 }
  - rule: mudata/file/maps
    source: MuData specification, obsmap and varmap
    severity: warning
    errorMessage: The file should have obsmap and varmap, without which rows of the same name cannot be told apart
    required: [obsmap, varmap]
  - &unknown
    rule: mudata/file/unknown-member
    source: mudata.read_h5mu
    severity: warning
    errorMessage: The file and its modalities should hold only the members of the format, as mudata 0.3 refuses any other
    remedy: Keep other data in uns.
    memberNames: { pattern: '(mod|uns|(obs|var)(m|p|map)?)$' }

$defs:
  modalities:
    source: MuData specification, mod
    attrs:
      - name: mod-order
        inOrder:
          - rule: mudata/mod/order-type
            errorMessage: mod-order must be a list of strings
            when: self.shape != [0]
            dtype: string
            minItems: 1
            allOf: [{ when: self.ndim > 1, shape: [-1] }]
          - rule: mudata/mod/order
            severity: warning
            errorMessage: mod-order should list each modality once, or it is ignored
            assert: sorted(self.flat) == list(parent)
            found: it is {self}, and the modalities are {list(parent)}
    patternMembers:
      '.*':
        inOrder:
          - rule: mudata/mod/anndata
            errorMessage: A modality must be a group of the encoding-type anndata, in version 0.1.0
            type: group
            attrs:
              - { name: encoding-type, required: true, const: anndata }
              - { name: encoding-version, required: true, const: 0.1.0 }
          - $ref: h5schema:anndata#/$defs/contents
            allOf:
              - <<: *unknown
                memberNames: { pattern: '(X|obs|var|layers|obsm|varm|obsp|varp|uns|raw)$' }

  maps:
    source: MuData specification, obsmap and varmap
    let:
      axis: self.name[:3]
      frame: parent[axis]
      modalities: parent['mod']
    inOrder:
      - rule: mudata/maps/group
        errorMessage: obsmap and varmap must be mappings, which are groups of the encoding-type dict
        type: group
        attrs: [{ name: encoding-type, const: dict }]
      - rule: mudata/maps/modalities
        errorMessage: obsmap and varmap must each have a map for every modality, and no other
        remedy: After changing the modalities, call update() before writing.
        when: modalities.kind == 'group'
        assert: list(self) == list(modalities)
        found: it has {list(self)}, and the modalities are {list(modalities)}
      - $ref: h5schema:anndata#/$defs/anyElement
        patternMembers:
          '.*':
            let:
              own: modalities[self.name][axis]
              mask: frame.parent[axis + 'm'][self.name]
            inOrder:
              - rule: mudata/map/integers
                errorMessage: A map must be a dataset of integers
                type: dataset
                dtype: integer
              - rule: mudata/map/length
                errorMessage: A map must have an entry for each row of obs in obsmap, and of var in varmap
                when: height(frame) >= 0
                assert: self.shape in [[height(frame)], [height(frame), 1]]
                found: its shape is {self.shape}, and the length of {axis} is {height(frame)}
              - rule: mudata/map/range
                errorMessage: Each entry of a map must be a row of its modality, counted from 1, or 0 if the modality lacks it
                remedy: After changing a modality, call update() before writing.
                when: height(own) >= 0
                minimum: 0
                maximum: { $expr: height(own) }
              - rule: mudata/map/repeats
                errorMessage: A map must not give one row of its modality twice
                missing: 0
                uniqueItems: true
              - rule: mudata/map/complete
                errorMessage: A map must give every row of its modality
                remedy: After changing a modality, call update() before writing.
                let: { given: sum(1 for row in self.flat if row > 0) }
                when: height(own) >= 0
                assert: given == height(own)
                found: it gives {given} of {height(own)}
              - rule: mudata/map/mask
                source: mudata.MuData
                severity: warning
                errorMessage: The mask of a modality in obsm or varm should be true just where its map is not 0
                remedy: After changing a modality, call update() before writing.
                when: mask.dtype.kind == 'b' and mask.size == self.size
                assert: all(is_held == (row > 0) for is_held, row in zip(mask.flat, self.flat))
