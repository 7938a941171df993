description: A group datasetN, which is one scan, image or profile, with a group dataN for each of its quantities.

functions:
  sizes_in(where, sides, above): >-
    [int(where[name]) if name in where and where[name].dtype.kind in 'iu' else size for name, size in zip(sides, above)]

let:
  dataset_what: attributes(self, 'what')
  dataset_where: attributes(self, 'where')
  product: dataset_what.get('product')
  geometry: >-
    ['elangle', 'a1gate', 'nbins', 'rstart', 'rscale', 'nrays'] if object in ['PVOL', 'SCAN']
    else ['nbins', 'rstart', 'rscale'] if object == 'RAY'
    else ['nbins', 'rstart', 'rscale', 'nrays'] if is_polar
    else ['xsize', 'ysize', 'xscale', 'yscale'] if is_map or object == 'XSEC'
    else ['levels', 'interval', 'minheight', 'maxheight'] if object == 'VP'
    else []
  sides: "['nrays', 'nbins'] if is_polar else ['levels'] if object == 'VP' else ['ysize', 'xsize']"
  dataset_sizes: sizes_in(dataset_where, sides, sizes_in(file_where, sides, [None for name in sides]))
  unstated: >-
    [name for name in ['quantity', 'gain', 'offset', 'nodata', 'undetect']
     if name not in dataset_what and name not in file_what]
  rays: dataset_where.get('nrays', file_where.get('nrays'))
  levels: dataset_where.get('levels', file_where.get('levels'))

source: ODIM §5
rule: odim/dataset/group
errorMessage: A dataset must be a group that holds data1
type: group
required: [data1]
members:
  what:
    $ref: attributes.yaml#/$defs/what
    allOf:
      - when: all(name in self.attrs for name in ['startdate', 'starttime', 'enddate', 'endtime'])
        let:
          start: str(self.attrs['startdate']) + ' ' + str(self.attrs['starttime'])
          end: str(self.attrs['enddate']) + ' ' + str(self.attrs['endtime'])
        rule: odim/dataset/period
        source: ODIM table 13
        severity: warning
        errorMessage: A dataset should not end before it starts
        assert: start <= end or not matches(r'\d{8} \d{6}\d{8} \d{6}$', start + end)
        found: it starts at {start} and ends at {end}
  where:
    inOrder:
      - $ref: attributes.yaml#/$defs/where
      - when: "'a1gate' in self.attrs and rays is not None"
        rule: odim/dataset/first-ray
        source: ODIM table 4
        errorMessage: a1gate must be the index of a ray, counted from 0
        assert: 0 <= self.attrs['a1gate'] < rays
        found: "it is {self.attrs['a1gate']}, and nrays is {rays}"
  how:
    $ref: attributes.yaml#/$defs/how
    source: ODIM table 8
    attrs:
      - namePattern: '((start|stop)(az|el)[AT]|(start|stop)T|elangles|prt|prt_ratio|TXpower)$'
        when: is_polar and self.dtype.kind in 'iuf' and self.size > 1 and rays.dtype.kind in 'iu'
        rule: odim/how/per-ray
        errorMessage: An array of angles, times or pulses must have a value for each ray
        assert: self.size == rays
        found: '{self.name} has {self.size}, and nrays is {rays}'
      - name: sample_size
        when: object == 'VP' and levels is not None
        rule: odim/how/per-level
        errorMessage: sample_size must have a value for each level
        assert: self.size == levels
        found: it has {self.size}, and levels is {levels}
patternMembers:
  'data\d+$': { $ref: '#/$defs/quantity' }
  'quality\d+$': { $ref: '#/$defs/layer' }
additionalMembers: true

allOf:
  - $ref: '#/$defs/numbering'
  - { when: "self.kind == 'group' and object != 'VP'", $ref: '#/$defs/described' }
  - {
      description: The profiles of vol2bird lack these.,
      when: "object == 'VP'",
      severity: warning,
      $ref: '#/$defs/described',
    }
  - when: self.kind == 'group'
    let:
      absent: >-
        [name for name in geometry
         if name not in dataset_where and name not in file_where and not states(self, 'data', 'where', name)]
    rule: odim/dataset/where
    source: ODIM §4.3
    errorMessage: The where of a dataset, or of the file, must give the geometry of its kind of object
    assert: absent == []
    found: it lacks {absent}
  - when: product in ['CAPPI', 'PCAPPI', 'PPI', 'ETOP', 'EBASE', 'RHI', 'VIL']
    rule: odim/dataset/product-parameter
    source: ODIM table 15
    severity: warning
    errorMessage: A product with a height, angle or threshold should give it as prodpar
    assert: states(self, 'data', 'what', 'prodpar')
    found: the product is {product}
  - when: edition >= version('2.4') and object in ['PVOL', 'SCAN']
    let:
      absent: >-
        [name for name in ['antgainH', 'beamwH', 'frequency', 'radconstH', 'RXlossH', 'scan_index', 'startazA', 'stopazA']
         if name not in attributes(parent, 'how') and not states(self, 'data', 'how', name)]
    rule: odim/how/radar
    source: ODIM table 19
    severity: warning
    errorMessage: From version 2.4, how should describe the radar and each ray of a scan
    assert: absent == []
    found: it lacks {absent}

$defs:
  described:
    let:
      absent: >-
        [name for name in ['product', 'startdate', 'starttime', 'enddate', 'endtime']
         if name not in dataset_what and name not in file_what and not states(self, 'data', 'what', name)]
    rule: odim/dataset/what
    source: ODIM §7
    errorMessage: The what of a dataset must have product, startdate, starttime, enddate and endtime
    assert: absent == []
    found: it lacks {absent}

  numbering:
    when: not matches('[a-z]+1$', self.name)
    let: { stem: self.name.strip('0123456789'), number: int(self.name.removeprefix(stem)) }
    source: ODIM §5
    rule: odim/dataset/numbering
    severity: warning
    errorMessage: Groups should be numbered from 1, with none skipped, since some readers stop at a gap
    assert: self.name == stem + str(number) and stem + str(number - 1) in parent
    found: it does not follow another

  quantity:
    $ref: '#/$defs/layer'
    patternMembers:
      'quality\d+$': { $ref: '#/$defs/layer' }
    allOf:
      - when: self.kind == 'group' and object != 'PIC'
        let: { own: "attributes(self, 'what')", absent: '[name for name in unstated if name not in own]' }
        rule: odim/data/what
        source: ODIM §7
        errorMessage: The what of a quantity, or of its dataset, must have quantity, gain, offset, nodata and undetect
        assert: absent == []
        found: it lacks {absent}

  layer:
    description: A quantity or a quality indicator.
    source: ODIM §5
    rule: odim/data/group
    errorMessage: A quantity or quality indicator must be a group that holds the dataset data
    type: group
    required: [data]
    $ref: '#/$defs/numbering'
    let:
      above: sizes_in(parent['where'].attrs, sides, dataset_sizes) if self.name.startswith('quality') and 'where' in parent else dataset_sizes
      sizes: sizes_in(self['where'].attrs, sides, above) if 'where' in self else above
    members:
      what: { $ref: attributes.yaml#/$defs/what }
      where: { $ref: attributes.yaml#/$defs/where }
      how: { $ref: attributes.yaml#/$defs/how }
      data:
        type: dataset
        additionalAttrs: true
        allOf:
          - rule: odim/data/type
            source: ODIM §3.3
            errorMessage: data must hold integers or floats
            dtype: [number, bool]
          - when: geometry != [] and self.kind == 'dataset' and None not in sizes
            rule: odim/data/shape
            source: ODIM §5.1 to §5.4
            errorMessage: data must have the size that where gives, as nrays by nbins, ysize by xsize, or levels
            # A ray or profile may be a vector or a matrix, and a Cartesian volume may have its layers in one array.
            assert: >-
              self.shape == sizes or object == 'CVOL' and self.shape[1:] == sizes
              or object in ['RAY', 'VP'] and [n for n in self.shape if n != 1] == [n for n in sizes if n != 1]
            found: it has the shape {self.shape}, and where gives {sizes}
          - if: { dtype: uint8, shape: [-1, -1] }
            then:
              rule: odim/data/image
              source: ODIM table 17
              severity: warning
              errorMessage: 8-bit data should have the attributes CLASS "IMAGE" and IMAGE_VERSION "1.2"
              attrs:
                - { name: CLASS, required: true, const: IMAGE }
                - { name: IMAGE_VERSION, required: true, const: '1.2' }
    additionalMembers: true
