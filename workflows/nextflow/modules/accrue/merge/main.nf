// Joins the shards, and the pruned folder if there is one.
process ACCRUE_MERGE {
    tag "${meta.tag}"
    label 'process_single'

    input:
    tuple val(meta), path(folders, stageAs: 'parts/*')

    output:
    tuple val(meta), path('merged'), emit: merged
    path 'versions.yml', emit: versions

    script:
    """
    accrue-within ${task.memory.toMega()} merge parts/* --no-report --out merged
    printf '"%s":\\n    accrue: %s\\n' '${task.process}' "\$(accrue --version | cut -d ' ' -f 2)" >versions.yml
    """
}
