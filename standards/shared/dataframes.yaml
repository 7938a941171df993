description: How to read AnnData's dataframes and their columns.

functions:
  encoding(element): element.attrs.get('encoding-type')
  # The dataset that has an element for each row of a plain, categorical or nullable array.
  cells(column): column if column.kind == 'dataset' else column.get('codes', column.get('values'))
  index_of(frame): frame[frame.attrs['_index']]
  # Before anndata 0.7, a dataframe is one compound dataset.
  height(frame): (frame if frame.kind == 'dataset' else cells(index_of(frame))).shape[0]
