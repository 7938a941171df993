title: AnnData
description: >-
  Annotated data matrices in .h5ad files, after anndata's "On-disk format", which holds from anndata 0.8. The older
  layouts, and what that text leaves out, follow what the library reads.

x-standard:
  name: anndata
  title: AnnData
  precedence: 40
  typeAttribute: encoding-type
  recognisedBy: >-
    self.attrs.get('encoding-type') == 'anndata'
    or 'obs' in self and 'var' in self and ('X' in self or self['obs'].kind == 'group')
    or any(name in self and '_index' in self[name].attrs for name in ['obs', 'var'])
  lookedFor: an encoding-type of anndata, or the tables obs and var
  version: >-
    self.attrs.get('encoding-version',
      'of anndata 0.7' if self.get('obs', self).kind == 'group' else 'of anndata 0.6 or earlier')
  covers: not matches(r'\d+\.\d+', self.attrs['encoding-version']) or self.attrs['encoding-version'] == '0.1.0'
  coveredVersions: 0.1.0, and the layouts before it
  notChecked:
    - the buffers of awkward arrays against their form
    - that columns share their chunk sizes
    - what: the codes of categorical columns, in the layout of anndata 0.6
      when: self['obs'].kind == 'dataset'

functions:
  # Since anndata 0.8, which brought the dataframes of version 0.2.0, everything states its encoding.
  states_encodings(group): >-
    'encoding-type' in group.get('uns', group).attrs and group['obs'].attrs.get('encoding-version') == '0.2.0'
    or ('encoding-type' in group.attrs or 'encoding-version' in group.attrs)
    and group.get('obs', group.get('var')).attrs.get('encoding-version') != '0.1.0'

$ref: '#/$defs/annData'

$defs:
  anyElement: { $ref: anndata/element.yaml }

  annData:
    $ref: '#/$defs/contents'
    allOf:
      - rule: anndata/group/unknown-member
        source: anndata.read_h5ad
        errorMessage: An AnnData must hold nothing but X, obs, var, layers, obsm, varm, obsp, varp, uns and raw
        remedy: Keep other data in uns.
        memberNames: { pattern: '(X|obs|var|layers|obsm|varm|obsp|varp|uns|raw)$|raw\.' }

  contents:
    description: All but that it holds nothing else, which a modality of MuData may.
    source: AnnData specification
    additionalMembers: true
    allOf:
      - $ref: '#/$defs/annotations'
      - members:
          layers: { $ref: '#/$defs/mapping' }
          raw: { $ref: '#/$defs/raw' }
          raw.var: { $ref: '#/$defs/dataframeOfAxis' }
          raw.varm: { $ref: 'anndata/alignment.yaml#/$defs/multidimensional' }
        patternMembers:
          '(raw\.)?X$': { allOf: [{ $ref: '#/$defs/element' }, { $ref: 'anndata/alignment.yaml#/$defs/X' }] }
      - members:
          layers: { $ref: 'anndata/alignment.yaml#/$defs/layers' }
      - when: states_encodings(self)
        allOf:
          - rule: anndata/group/encoding
            errorMessage: An AnnData must have the encoding-type anndata, and the encoding-version 0.1.0
            attrs:
              - { name: encoding-type, required: true, const: anndata, shape: [] }
              - { name: encoding-version, required: true, const: 0.1.0, shape: [] }
          - patternMembers:
              'X$': { $ref: 'anndata/element.yaml#/$defs/stated' }
              '(layers|obsm|varm|obsp|varp|uns)$': { $ref: 'anndata/element.yaml#/$defs/shouldBeStated' }
              # anndata leaves raw itself without one, if it writes its X as dense.
              'raw$':
                members:
                  X: { $ref: 'anndata/element.yaml#/$defs/stated' }
                  varm: { $ref: 'anndata/element.yaml#/$defs/shouldBeStated' }

  annotations:
    description: The two axes, and all that describes them. MuData has the same.
    source: AnnData specification
    additionalMembers: true
    allOf:
      - rule: anndata/group/obs-and-var
        errorMessage: There must be a group that holds the dataframes obs and var
        type: group
        required: [obs, var]
      - members:
          uns: { $ref: '#/$defs/mapping' }
        patternMembers:
          '(obs|var)$': { $ref: '#/$defs/dataframeOfAxis' }
          '(obs|var)m$': { $ref: 'anndata/alignment.yaml#/$defs/multidimensional' }
          '(obs|var)p$':
            allOf: [{ $ref: '#/$defs/mapping' }, { $ref: 'anndata/alignment.yaml#/$defs/pairwise' }]

  dataframeOfAxis:
    source: AnnData specification
    inOrder:
      - rule: anndata/group/dataframes
        errorMessage: obs and var must be dataframes
        if: { type: dataset, dtype: compound }
        then: { shape: [-1] }
        else: { attrs: [{ name: encoding-type, required: true, const: dataframe }] }
      - $ref: '#/$defs/element'

  mapping:
    source: AnnData specification
    inOrder:
      - rule: anndata/group/mappings
        errorMessage: layers, obsm, varm, obsp, varp and uns must be mappings, which are groups of the encoding-type dict
        type: group
        attrs: [{ name: encoding-type, const: dict }]
      - $ref: '#/$defs/element'

  raw:
    source: anndata.read_h5ad
    $ref: '#/$defs/element'
    additionalMembers: true
    allOf:
      - when: encoding(self) != 'null'
        rule: anndata/raw/members
        errorMessage: raw must be a group of the encoding-type raw that holds X and var
        type: group
        attrs: [{ name: encoding-type, const: raw }]
        required: [X, var]
        members:
          X: { $ref: 'anndata/alignment.yaml#/$defs/X' }
          var: { $ref: '#/$defs/dataframeOfAxis' }
          varm: { $ref: 'anndata/alignment.yaml#/$defs/multidimensional' }
