#!/usr/bin/env nextflow

// For each data set of a sample sheet: infer in shares; or prune, fit and bootstrap in shards. Then merge and report.

include { ACCRUE_PRUNE   } from './modules/accrue/prune/main'
include { ACCRUE_FIT     } from './modules/accrue/fit/main'
include { ACCRUE_FITTREE } from './modules/accrue/fittree/main'
include { ACCRUE_INFER   } from './modules/accrue/infer/main'
include { ACCRUE_MERGE   } from './modules/accrue/merge/main'
include { ACCRUE_REPORT  } from './modules/accrue/report/main'

workflow ACCRUE {
    take:
    datasets // [meta, tree or [], tables]

    main:
    // The tree method prunes nothing, and each of its shards needs the tree.
    inputs = datasets.branch { meta, tree, tables ->
        infer: meta.method == 'infer'
        whole: meta.method == 'tree'
        pairs: true
    }

    ACCRUE_PRUNE(inputs.pairs)
    ACCRUE_FIT(ACCRUE_PRUNE.out.pruned.flatMap { meta, pruned ->
        meta.shares.collect { share -> [meta, share, pruned] }
    })
    ACCRUE_FITTREE(inputs.whole.flatMap { meta, tree, tables ->
        meta.shares.collect { share -> [meta, share, tree, tables] }
    })
    ACCRUE_INFER(inputs.infer.flatMap { meta, tree, tables ->
        meta.shares.collect { share -> [meta, share, tree, tables] }
    })

    // The count lets a data set be merged while others still run, and never with a shard missing.
    // The order keeps the merge cached when its shards end in another.
    parts = ACCRUE_PRUNE.out.pruned
        .mix(ACCRUE_FIT.out.shard, ACCRUE_FITTREE.out.shard, ACCRUE_INFER.out.shard)
        .map { meta, folder -> [groupKey(meta, meta.shares.size() + (meta.method in ['tree', 'infer'] ? 0 : 1)), folder] }
        .groupTuple()
        .map { key, folders -> [key.getGroupTarget(), folders.sort(false) { folder -> folder.name }] }
    ACCRUE_MERGE(parts)
    ACCRUE_REPORT(ACCRUE_MERGE.out.merged)

    emit:
    results  = ACCRUE_REPORT.out.result
    versions = ACCRUE_PRUNE.out.versions.mix(
        ACCRUE_FIT.out.versions,
        ACCRUE_FITTREE.out.versions,
        ACCRUE_INFER.out.versions,
        ACCRUE_MERGE.out.versions,
        ACCRUE_REPORT.out.versions
    )
}

workflow {
    schema = new Schema(projectDir.resolve('nextflow_schema.json'))
    if (params.help.toString().toBoolean()) {
        println(schema.help())
        return
    }
    schema.check(params)

    sheet = new SampleSheet(projectDir.resolve('assets/schema_input.json'), params, workDir)
    ACCRUE(Channel.fromList(sheet.read(file(params.input, glob: false))))

    ACCRUE.out.versions
        .map { versions -> versions.text }
        .unique()
        .collectFile(name: 'versions.yml', sort: true, storeDir: "${params.outdir}/pipeline_info")
}
