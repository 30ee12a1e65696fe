cwlVersion: v1.2
class: Workflow
doc: Runs accrue infer on one data set, with a job for each chain or tree, and merges and reports.

requirements:
  - class: InlineJavascriptRequirement
  - class: ScatterFeatureRequirement
  - class: SchemaDefRequirement
    types:
      - $import: options.yml

inputs:
  name: {type: string, default: result}
  tree: File?
  profiles: ["null", {type: array, items: [File, Directory]}]
  input_options: ["null", options.yml#InputOptions]
  infer_options: ["null", options.yml#InferOptions]
  checkpoints: string?

outputs:
  result:
    type: Directory
    outputSource: merge/result

steps:
  plan:
    in: {name: name, infer_options: infer_options}
    out: [shares]
    run:
      class: ExpressionTool
      inputs:
        name: string
        infer_options: ["null", options.yml#InferOptions]
      outputs:
        shares: string[]
      expression: |
        ${
          if (["", ".", ".."].indexOf(inputs.name) >= 0 || inputs.name.indexOf("/") >= 0) {
            throw "name must be the name of a folder, with no slash.";
          }
          var options = inputs.infer_options || {};
          var count = Math.max(1, options.trees || options.chains || 4);
          // Chains that run until they settle must stay together.
          if (!options.trees && !/^\d+$/.test(options.sweeps)) {
            return {shares: ["--only-chains=1-" + count]};
          }
          var shares = [];
          for (var at = 1; at <= count; at++) {
            shares.push((options.trees ? "--only-trees=" : "--only-chains=") + at);
          }
          return {shares: shares};
        }

  sample:
    run: sample.cwl
    scatter: share
    in:
      tree: tree
      profiles: profiles
      input_options: input_options
      infer_options: infer_options
      checkpoints: checkpoints
      share: plan/shares
    out: [sampled]

  merge:
    run: merge.cwl
    in: {name: name, folders: sample/sampled}
    out: [result]
