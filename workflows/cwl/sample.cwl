cwlVersion: v1.2
class: CommandLineTool
doc: Samples some of the chains, or some of the trees, of accrue infer.

requirements:
  - class: InlineJavascriptRequirement
  - $import: environment.yml
  - class: SchemaDefRequirement
    types:
      - $import: options.yml
hints:
  ResourceRequirement: {coresMin: 2, ramMin: 4096}

baseCommand: [accrue, infer]
arguments: [--threads, $(runtime.cores), --out, sampled]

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
  infer_options:
    type: ["null", options.yml#InferOptions]
    inputBinding: {}
  share:
    doc: The option that chooses the share, such as --only-chains=2.
    type: string
    inputBinding: {}
  checkpoints:
    doc: The absolute path of a folder that outlives the job. A job that was killed goes on from there.
    type: string?
    inputBinding: {prefix: "--checkpoints=", separate: false}

outputs:
  sampled:
    type: Directory
    outputBinding: {glob: sampled}
