/** Puts users' text into a task's script as text. */
class Shell {
    static String words(List words) {
        words.collect { word -> "'" + word.toString().replace("'", "'\\''") + "'" }.join(' ')
    }

    /** Returns the options that name the staged tree and table, either of which may be absent. */
    static String files(tree, table) {
        words([tree: tree, profiles: table]
            .findAll { option, file -> !(file instanceof Collection) }
            .collect { option, file -> "--${option}=${file}" })
    }
}
