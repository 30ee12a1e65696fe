/** Puts users' text into a task's script as text. */
class Shell {
    static String words(List words) {
        words.collect { word -> "'" + word.toString().replace("'", "'\\''") + "'" }.join(' ')
    }

    /** Returns the options that name the staged tree and tables. Nextflow gives one file bare, and more or none as a list. */
    static String files(tree, tables) {
        words([tree: tree, profiles: tables].collectMany { option, files ->
            (files instanceof Collection ? files : [files]).collect { file -> "--${option}=${file}" }
        })
    }
}
