package dev.solstice.cli;

import dev.solstice.check.Finding;
import dev.solstice.check.ThemeChecker;
import dev.solstice.theme.Themes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Json;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "theme:check",
        description = "Reports what is wrong with a theme, with file and line. Exits 1 if there is an error.")
final class ThemeCheckCommand extends Subcommand implements IExitCodeGenerator {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(paramLabel = "NAME", description = "The theme's folder name.")
    private String name = "";

    @Option(names = "--format", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    private long errors;

    @Override
    public void run() {
        List<Finding> findings;
        try (ConfigurableApplicationContext context = solstice.startTool()) {
            findings = context.getBean(ThemeChecker.class)
                    .check(context.getBean(Themes.class).require(name));
        }
        errors = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
        if (format == Format.JSON) {
            print(Json.encode(
                    PhpArray.listOf(
                            findings.stream().map(ThemeCheckCommand::fields).toList()),
                    Json.PRETTY_PRINT | Json.UNESCAPED_SLASHES));
            return;
        }
        findings.forEach(finding -> print("%s:%d: %s: %s [%s]"
                .formatted(
                        finding.problem().file(),
                        finding.problem().line(),
                        Texts.lower(finding.severity().name()),
                        finding.problem().message(),
                        finding.code().label())));
        print(
                findings.isEmpty()
                        ? "Nothing is wrong with " + name + "."
                        : count(errors, "error") + ", " + count(findings.size() - errors, "warning") + ".");
    }

    @Override
    public int getExitCode() {
        return errors > 0 ? 1 : 0;
    }

    private static PhpArray fields(Finding finding) {
        return PhpArray.builder()
                .put("file", finding.problem().file())
                .put("line", (long) finding.problem().line())
                .put("severity", Texts.lower(finding.severity().name()))
                .put("code", finding.code().label())
                .put("message", finding.problem().message())
                .build();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
