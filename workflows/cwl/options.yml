# Each field is accrue's option of that name.
- name: InputOptions
  type: record
  fields:
    independence: {type: ["null", string], inputBinding: {prefix: "--independence=", separate: false}}
    features: {type: ["null", string], inputBinding: {prefix: "--features=", separate: false}}
    feature_names: {type: ["null", string], inputBinding: {prefix: "--feature-names=", separate: false}}
    id_column: {type: ["null", string], inputBinding: {prefix: "--id-column=", separate: false}}
    present: {type: ["null", string], inputBinding: {prefix: "--present=", separate: false}}
    absent: {type: ["null", string], inputBinding: {prefix: "--absent=", separate: false}}
    missing: {type: ["null", string], inputBinding: {prefix: "--missing=", separate: false}}
    sheet: {type: ["null", string], inputBinding: {prefix: "--sheet=", separate: false}}
    encoding: {type: ["null", string], inputBinding: {prefix: "--encoding=", separate: false}}
    outgroup: {type: ["null", string], inputBinding: {prefix: "--outgroup=", separate: false}}
    tree_index: {type: ["null", int], inputBinding: {prefix: "--tree-index=", separate: false}}
    layout: {type: ["null", string], inputBinding: {prefix: "--layout=", separate: false}}
    feature_column: {type: ["null", string], inputBinding: {prefix: "--feature-column=", separate: false}}
    value_column: {type: ["null", string], inputBinding: {prefix: "--value-column=", separate: false}}
    unlisted: {type: ["null", string], inputBinding: {prefix: "--unlisted=", separate: false}}
    where:
      type: ["null", {type: array, items: string, inputBinding: {prefix: "--where=", separate: false}}]
      inputBinding: {}
    min_count: {type: ["null", int], inputBinding: {prefix: "--min-count=", separate: false}}
    top: {type: ["null", int], inputBinding: {prefix: "--top=", separate: false}}
    exclude: {type: ["null", string], inputBinding: {prefix: "--exclude=", separate: false}}
    id_pattern: {type: ["null", string], inputBinding: {prefix: "--id-pattern=", separate: false}}
    threshold: {type: ["null", double], inputBinding: {prefix: "--threshold=", separate: false}}
    present_pattern: {type: ["null", string], inputBinding: {prefix: "--present-pattern=", separate: false}}
    absent_pattern: {type: ["null", string], inputBinding: {prefix: "--absent-pattern=", separate: false}}
    missing_pattern: {type: ["null", string], inputBinding: {prefix: "--missing-pattern=", separate: false}}
    drop_blank_tips: {type: ["null", boolean], inputBinding: {prefix: --drop-blank-tips}}
    losses: {type: ["null", boolean], inputBinding: {prefix: --losses}}
    transpose: {type: ["null", boolean], inputBinding: {prefix: --transpose}}
    midpoint: {type: ["null", boolean], inputBinding: {prefix: --midpoint}}
- name: FitOptions
  type: record
  fields:
    method: {type: ["null", string], inputBinding: {prefix: "--method=", separate: false}}
    model: {type: ["null", string, int], inputBinding: {prefix: "--model=", separate: false}}
    seed: {type: ["null", long], inputBinding: {prefix: "--seed=", separate: false}}
    rate: {type: ["null", double], inputBinding: {prefix: "--rate=", separate: false}}
    shrinkage: {type: ["null", string, double], inputBinding: {prefix: "--shrinkage=", separate: false}}
    sampling: {type: ["null", string], inputBinding: {prefix: "--sampling=", separate: false}}
    tip_error: {type: ["null", string, double], inputBinding: {prefix: "--tip-error=", separate: false}}
- name: InferOptions
  type: record
  fields:
    seed: {type: ["null", long], inputBinding: {prefix: "--seed=", separate: false}}
    tip_error: {type: ["null", string, double], inputBinding: {prefix: "--tip-error=", separate: false}}
    chains: {type: ["null", int], inputBinding: {prefix: "--chains=", separate: false}}
    sweeps: {type: ["null", string, int], inputBinding: {prefix: "--sweeps=", separate: false}}
    trees: {type: ["null", int], inputBinding: {prefix: "--trees=", separate: false}}
    burn_in: {type: ["null", double], inputBinding: {prefix: "--burn-in=", separate: false}}
    reversible: {type: ["null", string], inputBinding: {prefix: "--reversible=", separate: false}}
    time_unit: {type: ["null", string], inputBinding: {prefix: "--time-unit=", separate: false}}
    group: {type: ["null", string], inputBinding: {prefix: "--group=", separate: false}}
    interactions: {type: ["null", string], inputBinding: {prefix: "--interactions=", separate: false}}
    fast_lineages: {type: ["null", string], inputBinding: {prefix: "--fast-lineages=", separate: false}}
