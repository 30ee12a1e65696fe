cwlVersion: v1.2
class: CommandLineTool
doc: Joins shards, and draws the report.

requirements:
  - class: InlineJavascriptRequirement
  - $import: environment.yml
hints:
  ResourceRequirement: {coresMin: 1, ramMin: 2048}

baseCommand: [accrue, merge]
arguments: [--out, merged]

inputs:
  folders:
    doc: The shards, and the pruned folder if there is one.
    type: Directory[]
    inputBinding: {position: 1}
  name:
    doc: The name of the result folder.
    type: string
    default: result

outputs:
  result:
    type: Directory
    outputBinding:
      glob: merged
      # Renamed here, since a name given to glob would be read as a pattern.
      outputEval: |
        ${
          self[0].basename = inputs.name;
          return self[0];
        }
