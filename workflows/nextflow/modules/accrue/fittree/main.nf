// Fits the whole tree: the main fit (share 0), or a share of the bootstrap.
process ACCRUE_FITTREE {
    tag "${meta.tag}:${share}"
    label 'process_medium'

    input:
    tuple val(meta), val(share), path(tree, stageAs: 'tree/*'), path(tables, stageAs: 'table*/*')

    output:
    tuple val(meta), path("shard_${share}"), emit: shard
    path 'versions.yml', emit: versions

    script:
    """
    ${Shell.links(tables, meta.tables)}
    accrue-within ${task.memory.toMega()} run ${Shell.files(tree, tables, meta.tables)} ${Shell.words(meta.input)} \\
        ${Shell.words(meta.fit)} --replicates ${share} --threads ${task.cpus} --no-report --out shard_${share}
    printf '"%s":\\n    accrue: %s\\n' '${task.process}' "\$(accrue --version | cut -d ' ' -f 2)" >versions.yml
    """
}
