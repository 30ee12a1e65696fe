cwlVersion: v1.2
class: CommandLineTool
doc: Fits the pairs of a pruned folder.

requirements:
  - class: InlineJavascriptRequirement
  - $import: environment.yml
  - class: SchemaDefRequirement
    types:
      - $import: options.yml
hints:
  ResourceRequirement: {coresMin: 2, ramMin: 4096}

baseCommand: [accrue, fit]
arguments: [$(inputs.pruned.path)/observations.txt, --threads, $(runtime.cores), --out, fitted]

inputs:
  pruned: Directory
  fit_options:
    type: ["null", options.yml#FitOptions]
    inputBinding: {}
  bootstrap:
    type: int
    default: 0
    inputBinding: {prefix: --bootstrap}
  replicates:
    doc: A share of the bootstrap, as A-B, where 0 is the main fit. Without it, the whole.
    type: string?
    inputBinding: {prefix: --replicates}

outputs:
  fitted:
    type: Directory
    outputBinding: {glob: fitted}
