cwlVersion: v1.2
class: CommandLineTool
doc: Turns a tree and tables into pairs.

requirements:
  - class: InlineJavascriptRequirement
  - $import: environment.yml
  - class: SchemaDefRequirement
    types:
      - $import: options.yml
hints:
  ResourceRequirement: {coresMin: 1, ramMin: 2048}

baseCommand: [accrue, prune]
arguments: [--out, pruned]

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

outputs:
  pruned:
    type: Directory
    outputBinding: {glob: pruned}
