import groovy.json.JsonSlurper
import java.nio.file.Path
import nextflow.exception.AbortOperationException

/** Checks parameters against their schema. The nf-schema plugin would, but needs the network. */
class Schema {
    private final Map schema

    Schema(Path file) {
        schema = new JsonSlurper().parseText(file.text) as Map
    }

    String help() {
        schema['properties'].collect { name, rule ->
            def more = (rule.enum ? " One of ${rule.enum.join(', ')}." : '') + (rule.default ? " Default: ${rule.default}." : '')
            "  --${name.padRight(14)}${rule.description}${more}"
        }.join('\n')
    }

    void check(Map params) {
        def rules = schema['properties'] as Map
        params.each { name, value ->
            if (!rules.containsKey(name)) {
                refuse("--${name} is not a parameter. --help lists them.")
            }
            def fault = value == null ? null : fault(rules[name] as Map, typed(rules[name] as Map, value))
            if (fault) {
                refuse("--${name} is '${value}', ${fault}.")
            }
        }
        schema.required.findAll { name -> params[name] == null }.each { name ->
            refuse("--${name} is needed. ${rules[name].description}")
        }
    }

    /** From Nextflow 26.04, whatever is given on the command line arrives as text. */
    static typed(Map rule, value) {
        def types = [rule.type].flatten()
        if (value instanceof CharSequence && 'integer' in types && value ==~ /-?\d{1,18}/) {
            return value.toString().toLong()
        }
        value instanceof CharSequence && 'boolean' in types && value ==~ /(?i)true|false/ ? value.toString().toBoolean() : value
    }

    /** Returns what is wrong with a value, or null. */
    static String fault(Map rule, value) {
        def type = value instanceof Boolean ? 'boolean'
            : value instanceof Integer || value instanceof Long ? 'integer'
            : value instanceof CharSequence ? 'string' : 'other'
        if (rule.enum && !(value.toString() in rule.enum*.toString())) {
            return "but must be one of ${rule.enum.join(', ')}"
        }
        if (!(type in [rule.type].flatten())) {
            return "but must be of type ${rule.type}"
        }
        if (rule.minimum != null && value < rule.minimum) {
            return "but must be at least ${rule.minimum}"
        }
        rule.pattern && !(value ==~ rule.pattern) ? "but must match ${rule.pattern}" : null
    }

    static void refuse(String message) {
        throw new AbortOperationException(message)
    }
}
