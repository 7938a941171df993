$include: ../shared/dataframes.yaml
