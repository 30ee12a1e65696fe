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

    /** Returns [meta, tree, table] for each row, with [] for a file that is not given. */
    List read(Path sheet) {
        if (!Files.isRegularFile(sheet)) {
            Schema.refuse("The sample sheet ${sheet} does not exist.")
        }
        def lines = (sheet.getText('UTF-8') - ~/^\uFEFF/).readLines()
        def separator = lines && lines[0].contains('\t') ? '\t' : ','
        def header = cells(lines ? lines[0] : '', separator, "${sheet}, line 1")
        if (!('sample' in header) || header.toUnique() != header || !columns.keySet().containsAll(header)) {
            Schema.refuse("${sheet} has the columns ${header}. It needs sample, and may have each of ${columns.keySet()} once.")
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
            def given = [header, row].transpose().collectEntries().findAll { column, cell -> cell }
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
        def defaults = ['method', 'model', 'bootstrap', 'seed']
            .findAll { name -> params[name] != null }
            .collectEntries { name -> [name, params[name].toString()] }
        def options = [input: [], fit: []]
        def row = defaults + given
        row.each { column, cell ->
            def rule = columns[column] as Map
            def value = rule.type == 'boolean' && cell ==~ /(?i)true|false/ ? cell.toBoolean() : cell
            def fault = Schema.fault(rule, value)
            if (fault) {
                Schema.refuse("${place}: ${column} is '${cell}', ${fault}.")
            }
            if (rule.stage && value != false) {
                options[rule.stage] << '--' + column.replace('_', '-') + (value instanceof Boolean ? '' : '=' + value)
            }
        }
        int replicates = row.bootstrap as int
        def meta = [
            id    : row.sample,
            tag   : plain(row.sample),
            method: row.method,
            input : options.input,
            fit   : options.fit + ('--bootstrap=' + replicates),
            shares: shares(replicates),
        ]
        [meta, input(row.tree, sheet, place), input(row.profiles, sheet, place)]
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
        if (!Files.isRegularFile(file)) {
            Schema.refuse("${place}: ${file} does not exist.")
        }
        file = file.toRealPath()
        if (file.toString() ==~ '[\\w./-]+') {
            return file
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
