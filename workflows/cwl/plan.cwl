cwlVersion: v1.2
class: ExpressionTool
doc: Cuts the bootstrap into shares, for the pruned pairs or else for the whole tree.

requirements:
  - class: InlineJavascriptRequirement
  - class: SchemaDefRequirement
    types:
      - $import: options.yml

inputs:
  name: string
  fit_options: ["null", options.yml#FitOptions]
  bootstrap: int
  shard_size: int

outputs:
  pair_shares: string[]
  tree_shares: string[]

expression: |
  ${
    if (inputs.bootstrap < 0 || inputs.shard_size < 1) {
      throw "bootstrap must be at least 0, and shard_size at least 1.";
    }
    if (["", ".", ".."].indexOf(inputs.name) >= 0 || inputs.name.indexOf("/") >= 0) {
      throw "name must be the name of a folder, with no slash.";
    }
    var shares = ["0"];
    for (var first = 1; first <= inputs.bootstrap; first += inputs.shard_size) {
      shares.push(first + "-" + Math.min(inputs.bootstrap, first + inputs.shard_size - 1));
    }
    var whole = inputs.fit_options && inputs.fit_options.method === "tree";
    return {pair_shares: whole ? [] : shares, tree_shares: whole ? shares : []};
  }
