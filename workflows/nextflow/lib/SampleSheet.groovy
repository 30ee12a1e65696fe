import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption

/** Reads the data sets, and refuses a bad sheet before any task starts. */
class SampleSheet {
    private final Map columns
    private final Map params
    private final Path workDir
    private final long shardSize

    SampleSheet(Path schema, Map params, Path workDir) {
        this.columns = new JsonSlurper().parseText(schema.text).items['properties'] as Map
        this.params = params
        this.workDir = workDir
        this.shardSize = params.shard_size.toString().toLong()
    }

    /** Returns [meta, tree, tables] for each row, with [] for a tree that is not given. */
    List read(Path sheet) {
        if (!Files.isRegularFile(sheet)) {
            Schema.refuse("The sample sheet ${sheet} does not exist.")
        }
        def lines = (sheet.getText('UTF-8') - ~/^\uFEFF/).readLines()
        def separator = lines && lines[0].contains('\t') ? '\t' : ','
        def header = cells(lines ? lines[0] : '', separator, "${sheet}, line 1")
        def single = header.findAll { column -> !columns[column]?.repeats }
        if (!('sample' in header) || single.toUnique() != single || !columns.keySet().containsAll(header)) {
            Schema.refuse("${sheet} has the columns ${header}. It needs sample, and may have each of ${columns.keySet()} once, and profiles and where more often.")
        }
        def names = [] as Set
        def datasets = []
        lines.eachWithIndex { line, at ->
            def place = "${sheet}, line ${at + 1}"
            def row = cells(line, separator, place)
            if (at == 0 || !row.any()) {
                return
            }
            if (row.size() != header.size()) {
                Schema.refuse("${place} has ${row.size()} cells under ${header.size()} columns. Quote a cell that holds a comma.")
            }
            def given = [header, row].transpose()
                .findAll { column, cell -> cell }
                .groupBy { column, cell -> column }
                .collectEntries { column, cells -> [column, columns[column].repeats ? cells*.last() : cells[0].last()] }
            datasets << dataset(given, sheet, place)
            // Some file systems ignore case, and one result would replace the other.
            if (!names.add(given.sample.toLowerCase(Locale.ROOT))) {
                Schema.refuse("${place}: the sample '${given.sample}' is named twice.")
            }
        }
        datasets ?: Schema.refuse("${sheet} lists no data set.")
    }

    private List dataset(Map given, Path sheet, String place) {
        if (!given.sample || !(given.tree || given.profiles)) {
            Schema.refuse("${place} needs a sample, and a tree or profiles.")
        }
        boolean infer = (given.method ?: params.method) == 'infer'
        if (infer && given.bootstrap && given.bootstrap != '0') {
            Schema.refuse("${place}: infer has intervals of its own, and takes no bootstrap.")
        }
        def defaults = (['method', 'seed'] + (infer ? ['sweeps'] : ['model', 'bootstrap']))
            .findAll { name -> params[name] != null }
            .collectEntries { name -> [name, params[name].toString()] }
        def options = [input: [], fit: []]
        def row = defaults + given
        row.collectMany { column, cells -> [cells].flatten().collect { cell -> [column, cell] } }.each { column, cell ->
            def rule = columns[column] as Map
            def value = Schema.typed(rule, cell)
            def fault = Schema.fault(rule, value)
            if (fault) {
                Schema.refuse("${place}: ${column} is '${cell}', ${fault}.")
            }
            if (rule.stage && value != false && !(infer && column == 'method')) {
                options[rule.stage] << '--' + column.replace('_', '-') + (value instanceof Boolean ? '' : '=' + value)
            }
        }
        def meta = [
            id    : row.sample,
            tag   : plain(row.sample),
            method: row.method,
            input : options.input,
            fit   : infer ? options.fit : options.fit + ('--bootstrap=' + (row.bootstrap as int)),
            shares: infer ? sharesOfInfer(row) : shares(row.bootstrap as int),
            unit  : row.trees ? 'trees' : 'chains',
        ]
        // A semicolon parts names, unless it is in the name of a file.
        def tables = (row.profiles ?: []).collectMany { cell -> Files.exists(sheet.resolveSibling(cell)) ? [cell] : cell.tokenize(';')*.trim() }
        meta.tables = tables.collect { name -> sheet.resolveSibling(name).toAbsolutePath().normalize().fileName.toString() }
        [meta, input(row.tree, sheet, place), tables.collect { name -> input(name, sheet, place) }]
    }

    /** A task for each tree, or else for each chain. Chains that run until they settle must stay together. */
    private static List sharesOfInfer(Map row) {
        int count = (row.trees ?: row.chains ?: 4) as int
        row.trees || row.sweeps ==~ /\d+/ ? (1..count)*.toString() : ['1-' + count]
    }

    private List shares(int replicates) {
        def shares = ['0']
        for (long first = 1; first <= replicates; first += shardSize) {
            shares << first + '-' + Math.min(replicates, first + shardSize - 1)
        }
        shares
    }

    private input(String name, Path sheet, String place) {
        if (!name) {
            return []
        }
        def file = sheet.resolveSibling(name)
        if (!Files.exists(file)) {
            Schema.refuse("${place}: ${file} does not exist.")
        }
        file = file.toRealPath()
        if (file.toString() ==~ '[\\w./-]+') {
            return file
        }
        if (Files.isDirectory(file)) {
            Schema.refuse("${place}: the path of the folder ${file} may hold only letters, digits and _./-. Rename it.")
        }
        // Nextflow's staging script lets the shell expand a $ in a path, and sees through links.
        // The copy is kept while the file is unchanged, so that -resume finds the same input.
        def key = "${file} ${Files.size(file)} ${Files.getLastModifiedTime(file)}".toString().md5()
        def copy = workDir.resolve("inputs/${key}/${plain(file.fileName.toString())}")
        if (!Files.exists(copy)) {
            def partial = Files.createDirectories(copy.parent).resolve(UUID.randomUUID().toString())
            Files.move(Files.copy(file, partial), copy, StandardCopyOption.ATOMIC_MOVE)
        }
        copy
    }

    private static String plain(String text) {
        text.replaceAll('[^\\w.-]', '_')
    }

    /** Splits a line. Nextflow's splitCsv does not know the doubled quote that spreadsheets write. */
    private static List cells(String line, String separator, String place) {
        def cell = (line + separator) =~ /\G(?:"((?:[^"]|"")*+)"|(?!")([^${separator}]*))${separator}/
        def cells = []
        int end = 0
        while (cell.find()) {
            cells << (cell.group(1)?.replace('""', '"') ?: cell.group(2)?.trim() ?: '')
            end = cell.end()
        }
        end > line.length() ? cells : Schema.refuse("${place} has a quote that is not closed at the end of its cell.")
    }
}
