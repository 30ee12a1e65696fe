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
