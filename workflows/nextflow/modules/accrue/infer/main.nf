// Samples some of the chains, or some of the trees.
process ACCRUE_INFER {
    tag "${meta.tag}:${share}"
    label 'process_medium'

    input:
    tuple val(meta), val(share), path(tree, stageAs: 'tree/*'), path(tables, stageAs: 'table*/*')

    output:
    tuple val(meta), path("shard_${share}"), emit: shard
    path 'versions.yml', emit: versions

    script:
    // Each attempt has a folder of its own, so the checkpoint is kept outside it.
    """
    ${Shell.links(tables, meta.tables)}
    accrue-within ${task.memory.toMega()} infer ${Shell.files(tree, tables, meta.tables)} ${Shell.words(meta.input)} \\
        ${Shell.words(meta.fit)} --only-${meta.unit}=${share} --threads ${task.cpus} \\
        ${Shell.words(['--checkpoints=' + workflow.workDir + '/checkpoints/' + meta.tag])} --out shard_${share}
    printf '"%s":\\n    accrue: %s\\n' '${task.process}' "\$(accrue --version | cut -d ' ' -f 2)" >versions.yml
    """
}
