description: A table, with an array for each column.
source: AnnData dataframe specification

let:
  order: list(self.attrs['column-order']) if self.attrs['column-order'].size > 0 else []
  # A column whose name has a slash in it lies in a bare group.
  paths: "[name.split('/') for name in order + [str(self.attrs['_index'])]]"
  listed: '{part for path in paths for part in path}'
  folders: '{part for path in paths for part in path[:-1]}'
  is_old: self.attrs.get('encoding-version') == '0.1.0'

dims: [rows]
members:
  __categories: { description: The categories of the columns in version 0.1.0. }
patternMembers:
  '.*': { $ref: '#/$defs/entry' }
inOrder:
  - rule: anndata/dataframe/group
    errorMessage: A dataframe must be a group
    type: group
  - attrs:
      - name: encoding-version
        rule: anndata/dataframe/version
        errorMessage: A dataframe must have the encoding-version 0.2.0, or the older 0.1.0
        required: true
        enum: [0.1.0, 0.2.0]
      - name: _index
        rule: anndata/dataframe/index
        errorMessage: The attribute _index must be the name of the array that holds the row labels
        required: true
        shape: []
        refersTo: {}
      - name: column-order
        rule: anndata/dataframe/column-order
        errorMessage: The attribute column-order must be a list of the names of columns, with none twice
        required: true
        shape: [-1]
        if: { minItems: 1 }
        then: { refersTo: {}, uniqueItems: true }
  - rule: anndata/dataframe/column-unlisted
    severity: warning
    errorMessage: column-order should name each column, or readers will skip it
    let: { unlisted: "[name for name in self if name not in listed and name != '__categories']" }
    assert: unlisted == []
    found: it lacks {unlisted}

$defs:
  entry:
    if: { assert: self.kind == 'group' and encoding(self) is None and self.name in folders }
    then: { patternMembers: { '.*': { $ref: '#/$defs/entry' } } }
    else:
      allOf:
        - $ref: element.yaml
        - { when: not is_old, $ref: 'element.yaml#/$defs/stated' }
        - { when: is_old and 'categories' in self.attrs, $ref: 'columns.yaml#/$defs/oldCategorical' }
        - rule: anndata/dataframe/column-kind
          errorMessage: Each entry of a dataframe must be a plain, categorical or nullable array
          when: self.kind != 'dataset'
          assert: matches('categorical$|nullable-', encoding(self) or '')
          found: it is {encoding(self) or self.kind}
        - rule: anndata/dataframe/column-length
          errorMessage: The index and all columns of a dataframe must be equally long
          shape: [rows, '...']
          patternMembers: { '(codes|values)$': { shape: [rows, '...'] } }
          additionalMembers: true
        - rule: anndata/dataframe/column-rank
          source: anndata.read_h5ad
          errorMessage: The index and the columns of a dataframe must have one dimension
          remedy: Keep an array of more dimensions in obsm, varm or uns.
          when: cells(self).ndim > 1
          assert: self.name not in listed
          found: its shape is {cells(self).shape}
