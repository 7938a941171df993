description: How the tables and indexes of a data collection agree, once each is sound by itself.

let:
  names: self['chroms/name']
  lengths: self['chroms/length']
  chrom: chrom_of(self['bins'])
  start: self['bins/start']
  end: self['bins/end']
  chrom_offset: self['indexes/chrom_offset']
  bin1_offset: self['indexes/bin1_offset']
  pixel_count: len(self['pixels/bin1_id'])
  size: int(self.attrs['bin-size']) if self.attrs['bin-type'] == 'fixed' else 0
  is_square: self.attrs.get('storage-mode') == 'square'

# A named dimension is not held to while a step is tried.
when: len(chrom) == len(start) == len(end) and len(self['pixels/bin2_id']) == pixel_count and len(names) == len(lengths)
allOf:
  - inOrder:
      [{ $ref: '#/$defs/chromOffset' }, { $ref: '#/$defs/orderOfBins' }, { $ref: '#/$defs/extentOfBins' }]
  - inOrder: [{ $ref: '#/$defs/bin1Offset' }, { $ref: '#/$defs/orderOfPixels' }]

$defs:
  offsets:
    rule: cooler/indexes/order
    source: cooler schema, Indexes
    errorMessage: An index must never decrease
    sorted: increasing

  chromOffset:
    source: cooler schema, Indexes
    members:
      indexes:
        members:
          chrom_offset:
            $ref: '#/$defs/offsets'
            inOrder:
              - rule: cooler/indexes/chrom-offset-length
                errorMessage: chrom_offset must have one entry more than there are chromosomes
                shape: [{ $expr: len(lengths) + 1 }]
              - rule: cooler/indexes/chrom-offset-ends
                errorMessage: chrom_offset must start at 0 and end at the number of bins
                assert: self[0] == 0 and self[-1] == len(start)
                found: it goes from {self[0]} to {self[-1]}, and the number of bins is {len(start)}

  bin1Offset:
    source: cooler schema, Indexes
    members:
      indexes:
        members:
          bin1_offset:
            $ref: '#/$defs/offsets'
            inOrder:
              - rule: cooler/indexes/bin1-offset-length
                errorMessage: bin1_offset must have one entry more than there are bins
                shape: [{ $expr: len(start) + 1 }]
              - rule: cooler/indexes/bin1-offset-ends
                errorMessage: bin1_offset must start at 0 and end at the number of pixels
                assert: self[0] == 0 and self[-1] == pixel_count
                found: it goes from {self[0]} to {self[-1]}, and the number of pixels is {pixel_count}

  orderOfBins:
    source: cooler schema, bins
    members:
      bins:
        members:
          start:
            rule: cooler/bins/sorted-by-start
            errorMessage: The bins of a chromosome must be sorted by start
            sorted: strictlyIncreasing
            sortedWithin: chrom_offset
          end:
            allOf:
              - rule: cooler/bins/not-empty
                errorMessage: A bin must end after it starts
                exclusiveMinimum: { $each: start }
              - rule: cooler/bins/sorted-by-end
                errorMessage: A bin must not end after the next one of its chromosome does
                sorted: increasing
                sortedWithin: chrom_offset
        patternMembers:
          'chrom(_id)?$':
            allOf:
              - rule: cooler/bins/sorted-by-chrom
                errorMessage: The bins must be sorted by chrom, and each chromosome must begin where chrom_offset says
                const: { $run: chrom_offset }
              - rule: cooler/bins/chrom-names
                severity: warning
                errorMessage: The enum of chrom should give each row of chroms its name there
                let:
                  numbers: self.dtype.enum
                  strays: '[name for row, name in enumerate(names) if numbers.get(name) != row]'
                when: numbers is not None
                assert: strays == []
                found: it does not for {strays}

  extentOfBins:
    source: cooler schema, bins
    members:
      bins:
        when: len(start) > 0
        allOf:
          - rule: cooler/bins/within-chromosome
            errorMessage: A bin must not end past the length of its chromosome
            assert: all(e <= lengths[c] for c, e in zip(chrom, end))
          - rule: cooler/bins/fixed-width
            errorMessage: Where bin-type is fixed, each bin must be as wide as bin-size, and the last of a chromosome no wider
            when: size > 0
            assert:
              - all(e - s == size for c, d, s, e in zip(chrom, chrom[1:], start, end) if c == d)
              - all(e - s <= size for s, e in zip(start, end))
          - rule: cooler/bins/fixed-grid
            errorMessage: Where bin-type is fixed, each bin must start where the one before it on its chromosome ends
            when: size > 0
            assert: all(s == e for c, d, e, s in zip(chrom, chrom[1:], end, start[1:]) if c == d)
          - rule: cooler/bins/overlap
            severity: warning
            errorMessage: Bins should not overlap
            when: size == 0
            assert: all(s >= e for c, d, e, s in zip(chrom, chrom[1:], end, start[1:]) if c == d)
          - rule: cooler/bins/whole-chromosome
            severity: warning
            errorMessage: The bins of a chromosome should start at 0 and end at its length
            assert:
              - start[0] == 0 and end[-1] >= lengths[chrom[-1]]
              - all(e >= lengths[c] and s == 0 for c, d, e, s in zip(chrom, chrom[1:], end, start[1:]) if c != d)
          - rule: cooler/bins/coordinate-type
            severity: warning
            errorMessage: start, end and the lengths of the chromosomes should have the same type
            assert: start.dtype == end.dtype == lengths.dtype
            found: they are {start.dtype}, {end.dtype} and {lengths.dtype}

  binIds:
    rule: cooler/pixels/bin-range
    source: cooler schema, pixels
    errorMessage: A bin ID must be a row of the table bins, counted from 0
    minimum: 0
    exclusiveMaximum: { $expr: len(start) }

  orderOfPixels:
    source: cooler schema, pixels
    members:
      pixels:
        members:
          bin1_id:
            # This reads a sound column once. Only a faulty one is read again, to say which rule it breaks.
            if: { const: { $run: bin1_offset } }
            else:
              inOrder:
                - $ref: '#/$defs/binIds'
                - rule: cooler/pixels/sorted-by-bin1
                  errorMessage: The pixels must be sorted by bin1_id
                  sorted: increasing
                - rule: cooler/indexes/bin1-offset-rows
                  source: cooler schema, Indexes
                  errorMessage: bin1_offset must give the row of pixels at which each bin1_id first appears
                  const: { $run: bin1_offset }
          bin2_id:
            allOf:
              - $ref: '#/$defs/binIds'
              - rule: cooler/pixels/sorted-by-bin2
                errorMessage: The pixels of one bin1_id must be sorted by bin2_id, and none may repeat
                sorted: strictlyIncreasing
                sortedWithin: bin1_offset
              - rule: cooler/pixels/upper-triangle
                source: cooler schema, Storage mode
                errorMessage: Unless storage-mode is square, bin2_id must not be below bin1_id
                minimum: { $run: None if is_square else bin1_offset }
