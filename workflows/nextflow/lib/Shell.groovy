/** Puts users' text into a task's script as text. */
class Shell {
    static String words(List words) {
        words.collect { word -> "'" + word.toString().replace("'", "'\\''") + "'" }.join(' ')
    }

    /** Returns the options that name the staged tree and tables, once {@link #links} has run. */
    static String files(tree, tables, List names) {
        words(listed(tree).collect { file -> "--tree=${file}" } + named(tables, names).collect { staged, path -> "--profiles=${path}" })
    }

    /** Returns commands that give each staged table its name in the sheet, which may be a sample's id. */
    static String links(tables, List names) {
        named(tables, names).findAll { staged, path -> staged != path }
            .collect { staged, path -> 'ln -s -- ' + words([staged.substring(staged.lastIndexOf('/') + 1), path]) }
            .join('; ')
    }

    private static List named(tables, List names) {
        listed(tables)*.toString().withIndex().collect { staged, at ->
            [staged, names ? staged.substring(0, staged.lastIndexOf('/') + 1) + names[at] : staged]
        }
    }

    /** Nextflow gives one file bare, and more or none as a list. */
    private static List listed(files) {
        files instanceof Collection ? files as List : [files]
    }
}
