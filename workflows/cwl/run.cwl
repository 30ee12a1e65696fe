cwlVersion: v1.2
class: CommandLineTool
doc: Reads a tree and tables and fits them in one step, as the tree method must.

requirements:
  - class: InlineJavascriptRequirement
  - $import: environment.yml
  - class: SchemaDefRequirement
    types:
      - $import: options.yml
hints:
  ResourceRequirement: {coresMin: 2, ramMin: 4096}

baseCommand: [accrue, run]
arguments: [--threads, $(runtime.cores), --out, fitted]

inputs:
  tree:
    type: File?
    inputBinding: {prefix: --tree}
  profiles:
    type:
      - "null"
      - type: array
        items: [File, Directory]
        inputBinding: {prefix: --profiles}
    inputBinding: {}
  input_options:
    type: ["null", options.yml#InputOptions]
    inputBinding: {}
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
