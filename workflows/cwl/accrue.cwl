cwlVersion: v1.2
class: Workflow
doc: Prunes one data set, fits it, bootstraps in shards, merges and reports.

requirements:
  - class: InlineJavascriptRequirement
  - class: MultipleInputFeatureRequirement
  - class: ScatterFeatureRequirement
  - class: StepInputExpressionRequirement
  - class: SchemaDefRequirement
    types:
      - $import: options.yml

inputs:
  name: {type: string, default: result}
  tree: File?
  profiles: ["null", {type: array, items: [File, Directory]}]
  input_options: ["null", options.yml#InputOptions]
  fit_options: ["null", options.yml#FitOptions]
  bootstrap: {type: int, default: 0}
  shard_size: {type: int, default: 25}

outputs:
  result:
    type: Directory
    outputSource: merge/result

steps:
  plan:
    run: plan.cwl
    in: {name: name, fit_options: fit_options, bootstrap: bootstrap, shard_size: shard_size}
    out: [pair_shares, tree_shares]

  prune:
    run: prune.cwl
    when: $(inputs.shares.length > 0)
    in: {shares: plan/pair_shares, tree: tree, profiles: profiles, input_options: input_options}
    out: [pruned]

  fit:
    run: fit.cwl
    scatter: replicates
    in:
      pruned: prune/pruned
      fit_options: fit_options
      bootstrap: bootstrap
      replicates: plan/pair_shares
    out: [fitted]

  fit_tree:
    run: run.cwl
    scatter: replicates
    in:
      tree: tree
      profiles: profiles
      input_options: input_options
      fit_options: fit_options
      bootstrap: bootstrap
      replicates: plan/tree_shares
    out: [fitted]

  merge:
    run: merge.cwl
    in:
      name: name
      folders:
        source: [prune/pruned, fit/fitted, fit_tree/fitted]
        linkMerge: merge_flattened
        pickValue: all_non_null
    out: [result]
