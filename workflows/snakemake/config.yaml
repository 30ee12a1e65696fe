# The shipped example. Paths are relative to the working directory, here the top of the clone.
outdir: results
bootstrap: 4
shard_size: 2

datasets:
  simulated:
    tree: examples/simulated/tree.nwk
    profiles: examples/simulated/profiles.tsv
