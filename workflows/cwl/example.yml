name: simulated
tree: {class: File, path: ../../examples/simulated/tree.nwk}
profiles:
  - {class: File, path: ../../examples/simulated/profiles.tsv}
bootstrap: 4
shard_size: 2
