package dev.solstice.template;

import dev.solstice.value.LimitExceeded;
import dev.solstice.value.PhpError;
import dev.solstice.value.Unsupported;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/** A {@link Problem} that stops a file from being read or rendered. */
public final class TemplateException extends RuntimeException {
    private final transient Problem problem;

    public TemplateException(Problem problem) {
        this(problem, null);
    }

    public TemplateException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    public TemplateException(String file, int line, String message) {
        this(new Problem(file, line, message));
    }

    /** Gives a failure its place, unless it already has a more exact one. */
    public static TemplateException at(String file, int line, Throwable failure) {
        if (failure instanceof TemplateException located) {
            return located;
        }
        return new TemplateException(new Problem(file, line, describe(failure)), failure);
    }

    private static String describe(Throwable failure) {
        if (failure instanceof StackOverflowError) {
            return "the template or its data is nested too deeply";
        }
        if (failure instanceof PhpError error && error.isDeliberate()) {
            return "uncaught " + error.className() + ": " + error.getMessage();
        }
        return isThemesFault(failure) ? String.valueOf(failure.getMessage()) : "unexpected failure: " + failure;
    }

    private static boolean isThemesFault(Throwable failure) {
        return failure instanceof PhpError
                || failure instanceof LimitExceeded
                || failure instanceof Unsupported
                || failure instanceof DateTimeException
                || failure instanceof StackOverflowError;
    }

    /** Whether the cause is a fault in Solstice, and not a mistake in the theme. */
    public boolean isUnexpected() {
        return getCause() != null && !isThemesFault(getCause());
    }

    public Problem problem() {
        return problem;
    }
}
