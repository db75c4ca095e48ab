package dev.solstice.script.runtime;

import dev.solstice.template.Problem;
import dev.solstice.value.Texts;
import java.util.List;
import java.util.Map;

/**
 * A compiled code section. Immutable. Methods and functions are keyed by their names in lower case.
 *
 * @param functions those declared inside methods, which are called without {@code $this}
 * @param unsupported what the code names that cannot run here. Each is an error once it is reached.
 * @param ignoredArguments the arguments that the code gives to the library, and that have no effect
 */
public record Program(
        String file,
        Library library,
        Map<String, Routine> methods,
        Map<String, Routine> functions,
        Map<String, Expression> properties,
        Map<String, Expression> constants,
        List<Problem> unsupported,
        List<Problem> ignoredArguments) {

    /** The method that holds the statements of a whole file. */
    public static final String MAIN = "{main}";

    /** Whether a request may call the method. */
    public boolean hasPublic(String name) {
        Routine method = methods.get(Texts.lower(name));
        return method != null && method.isPublic();
    }
}
