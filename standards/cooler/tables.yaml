description: Each table and the indexes, taken alone. The widths of numbers in the schema are only defaults.

$defs:
  table:
    source: cooler schema, Tables
    patternMembers:
      '.*':
        rule: cooler/table/columns
        errorMessage: The columns of a table must be arrays of one dimension, all equally long
        type: dataset
        shape: [rows]
        additionalAttrs: true

  chroms:
    $ref: '#/$defs/table'
    source: cooler schema, chroms
    rule: cooler/chroms/columns
    errorMessage: chroms must be a table with the columns name and length
    type: group
    required: [name, length]
    members:
      name:
        inOrder:
          - rule: cooler/chroms/names
            errorMessage: The names of the chromosomes must be ASCII strings, a different one for each
            dtype: string
            encoding: ascii
            uniqueItems: true
          - rule: cooler/chroms/name-type
            severity: warning
            errorMessage: The names of the chromosomes should be strings of fixed length
            stringKind: fixed
      length:
        rule: cooler/chroms/lengths
        errorMessage: The lengths of the chromosomes must be integers that are not negative
        dtype: integer
        minimum: 0

  bins:
    $ref: '#/$defs/table'
    source: cooler schema, bins
    rule: cooler/bins/columns
    errorMessage: bins must be a table with the columns chrom, start and end
    type: group
    required: [start, end]
    if: { required: [chrom_id] }
    else: { required: [chrom] }
    members:
      weight:
        rule: cooler/bins/weight
        errorMessage: The column weight must hold numbers
        dtype: number
    patternMembers:
      '(chrom|chrom_id|start|end)$':
        rule: cooler/bins/integers
        errorMessage: The columns chrom, start and end must hold integers that are not negative
        dtype: integer
        minimum: 0

  pixels:
    $ref: '#/$defs/table'
    source: cooler schema, pixels
    rule: cooler/pixels/columns
    errorMessage: pixels must be a table with the columns bin1_id and bin2_id
    type: group
    required: [bin1_id, bin2_id]
    members:
      count:
        allOf:
          - rule: cooler/pixels/count
            errorMessage: The column count must hold integers or floats
            dtype: number
          - rule: cooler/pixels/float16
            severity: warning
            errorMessage: Floats should have 32 or 64 bits, as few libraries read those of 16
            when: self.dtype.kind == 'f'
            assert: self.dtype.itemsize > 2
            found: these have 16
    patternMembers:
      'bin[12]_id$':
        rule: cooler/pixels/integers
        errorMessage: The columns bin1_id and bin2_id must hold integers
        dtype: integer

  indexes:
    source: cooler schema, Indexes
    rule: cooler/indexes/members
    errorMessage: indexes must be a group that holds chrom_offset and bin1_offset, each a list of integers
    type: group
    required: [chrom_offset, bin1_offset]
    patternMembers:
      '(chrom|bin1)_offset$': { type: dataset, dtype: integer, shape: [-1], additionalAttrs: true }
    additionalMembers: true
