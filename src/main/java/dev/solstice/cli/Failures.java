package dev.solstice.cli;

import dev.solstice.config.Causes;
import dev.solstice.config.Refusal;
import dev.solstice.template.TemplateException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Says in a sentence why a command failed. Only a failure that nobody foresaw gets its stack trace. */
final class Failures {
    private Failures() {}

    static void report(Throwable failure, PrintWriter err) {
        List<Throwable> chain = Causes.of(failure).toList();
        chain.stream()
                .map(Failures::explain)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresentOrElse(err::println, () -> failure.printStackTrace(err));
        err.flush();
    }

    private static @Nullable String explain(Throwable failure) {
        String root = String.valueOf(
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        if (failure instanceof Refusal
                || failure instanceof TemplateException
                || failure instanceof UncheckedIOException) {
            return failure.getMessage();
        }
        if (failure instanceof PortInUseException taken) {
            return "Port " + taken.getPort() + " is already in use. Choose another with --port.";
        }
        if (failure instanceof BindException setting) {
            return "The setting " + setting.getName() + " is not valid: " + root;
        }
        if (failure instanceof MarkedYAMLException yaml) {
            return "config/application.yml:" + (yaml.getProblemMark().getLine() + 1) + ": " + yaml.getProblem();
        }
        return failure instanceof SQLException database
                ? Refusal.database(database).getMessage()
                : null;
    }
}
