// Adds the report to a copy of the merged folder, since the original is another task's cache.
process ACCRUE_REPORT {
    tag "${meta.tag}"
    label 'process_single'

    input:
    tuple val(meta), path('merged')

    output:
    tuple val(meta), path('result'), emit: result
    path 'versions.yml', emit: versions

    script:
    """
    cp -RL merged result
    accrue-within ${task.memory.toMega()} report result
    printf '"%s":\\n    accrue: %s\\n' '${task.process}' "\$(accrue --version | cut -d ' ' -f 2)" >versions.yml
    """
}
