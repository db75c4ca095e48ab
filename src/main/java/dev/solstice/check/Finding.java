package dev.solstice.check;

import dev.solstice.template.Problem;
import dev.solstice.value.Texts;

/** One thing wrong with a theme. Scripts rely on the code; the message is for people. */
public record Finding(Problem problem, Severity severity, Code code) {
    /** An error makes a page or a request fail. After a warning the page still renders. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public enum Code {
        SYNTAX(Severity.ERROR),
        MANIFEST(Severity.ERROR),
        BAD_URL(Severity.ERROR),
        MISSING_LAYOUT(Severity.ERROR),
        MISSING_PARTIAL(Severity.ERROR),
        MISSING_CONTENT(Severity.ERROR),
        MISSING_PLUGIN(Severity.ERROR),
        UNKNOWN_NAME(Severity.ERROR),
        UNKNOWN_COMPONENT(Severity.ERROR),
        UNKNOWN_HANDLER(Severity.ERROR),
        BAD_PROPERTY(Severity.ERROR),
        UNSUPPORTED_PHP(Severity.ERROR),
        BROKEN_ASSET(Severity.ERROR),
        ENCODING(Severity.WARNING),
        MISSING_ASSET(Severity.WARNING),
        MISSING_PAGE(Severity.WARNING),
        MISSING_URL(Severity.WARNING),
        DUPLICATE_URL(Severity.WARNING),
        MISSING_TITLE(Severity.WARNING),
        IGNORED_ARGUMENT(Severity.WARNING);

        private final Severity usual;

        Code(Severity usual) {
            this.usual = usual;
        }

        /** As it is printed: {@code missing-partial}. */
        public String label() {
            return Texts.lower(name()).replace('_', '-');
        }
    }

    Finding(Problem problem, Code code) {
        this(problem, code.usual, code);
    }

    Finding asWarning() {
        return new Finding(problem, Severity.WARNING, code);
    }
}
