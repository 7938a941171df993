# What a cell atlas asks of each AnnData file, beside the standard. The terms are made up.
appliesTo: anndata
view: anndata
source: Atlas guide

members:
  obs:
    allOf:
      - rule: atlas/columns
        errorMessage: Each cell must have a donor, a cell type, a tissue and a count of genes
        required: [donor, cell_type, tissue, genes]

      - rows:
          rule: atlas/tissue
          errorMessage: A lantern cell can come only from the reef
          if: { fields: { cell_type: { const: lantern cell } } }
          then: { fields: { tissue: { const: reef } } }

    members:
      donor:
        rule: atlas/donor
        errorMessage: A donor must be a D and four digits
        pattern: ^D\d{4}$
      cell_type:
        rule: atlas/cell-type
        errorMessage: A cell type must be a term of the atlas
        remedy: Ask for a new term to be added to cell-types.txt.
        enum: { $file: cell-types.txt }
      genes:
        rule: atlas/genes
        severity: warning
        errorMessage: A cell should have at least 200 genes
        minimum: 200
