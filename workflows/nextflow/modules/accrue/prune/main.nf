// Turns a tree and a table into pairs.
process ACCRUE_PRUNE {
    tag "${meta.tag}"
    label 'process_single'

    input:
    tuple val(meta), path(tree, stageAs: 'tree/*'), path(tables, stageAs: 'table*/*')

    output:
    tuple val(meta), path('pruned'), emit: pruned
    path 'versions.yml', emit: versions

    script:
    """
    ${Shell.links(tables, meta.tables)}
    accrue-within ${task.memory.toMega()} prune ${Shell.files(tree, tables, meta.tables)} ${Shell.words(meta.input)} --out pruned
    printf '"%s":\\n    accrue: %s\\n' '${task.process}' "\$(accrue --version | cut -d ' ' -f 2)" >versions.yml
    """
}
