$schema: "http://json-schema.org/draft-07/schema#"
type: object
required: [datasets]
additionalProperties: false
properties:
  outdir: {type: string, pattern: "^[^{}]+$", default: results}
  bootstrap: {type: integer, minimum: 0, default: 0}
  shard_size: {type: integer, minimum: 1, default: 25}
  mem_mb: {type: integer, minimum: 64, default: 4000}
  runtime: {type: integer, minimum: 1, default: 480}
  datasets:
    type: object
    minProperties: 1
    # Snakemake would take a brace for a wildcard.
    propertyNames: {type: string, pattern: '^(?!\.\.?$|\.shards$)[^/\\{}\x00-\x1f]+$'}
    additionalProperties:
      type: object
      anyOf: [{required: [tree]}, {required: [profiles]}]
      additionalProperties: false
      # A key with a stage is accrue's option of that name. Text must be a string, since YAML
      # makes 7 of 007 and true of yes.
      properties:
        tree: {type: string}
        profiles: {type: [string, array], items: {type: string}, minItems: 1}
        bootstrap: {type: integer, minimum: 0}
        method: {stage: fit, enum: [refined, paper, tree, infer]}
        model: {stage: fit, enum: [F, 1, 2, 3, 4, "1", "2", "3", "4"]}
        seed: {stage: fit, type: integer}
        rate: {stage: fit, type: number}
        shrinkage: {stage: fit, type: [string, number]}
        sampling: {stage: fit, type: string}
        tip_error: {stage: fit, type: [string, number]}
        chains: {stage: fit, type: integer, minimum: 1}
        sweeps: {stage: fit, type: [string, integer]}
        trees: {stage: fit, type: integer, minimum: 1}
        burn_in: {stage: fit, type: number}
        reversible: {stage: fit, type: string}
        time_unit: {stage: fit, type: string}
        group: {stage: fit, type: string}
        interactions: {stage: fit, type: string}
        fast_lineages: {stage: fit, type: string}
        independence: {stage: input, type: string}
        features: {stage: input, type: string}
        feature_names: {stage: input, type: string}
        id_column: {stage: input, type: string}
        present: {stage: input, type: string}
        absent: {stage: input, type: string}
        missing: {stage: input, type: string}
        sheet: {stage: input, type: string}
        encoding: {stage: input, type: string}
        tree_index: {stage: input, type: integer}
        outgroup: {stage: input, type: string}
        layout: {stage: input, type: string}
        feature_column: {stage: input, type: string}
        value_column: {stage: input, type: string}
        unlisted: {stage: input, type: string}
        where: {stage: input, type: [string, array], items: {type: string}}
        min_count: {stage: input, type: integer}
        top: {stage: input, type: integer}
        exclude: {stage: input, type: string}
        id_pattern: {stage: input, type: string}
        threshold: {stage: input, type: number}
        present_pattern: {stage: input, type: string}
        absent_pattern: {stage: input, type: string}
        missing_pattern: {stage: input, type: string}
        drop_blank_tips: {stage: input, type: boolean}
        losses: {stage: input, type: boolean}
        transpose: {stage: input, type: boolean}
        midpoint: {stage: input, type: boolean}
