package dev.solstice.cli;

import dev.solstice.account.Actor;
import dev.solstice.theme.edit.ThemeSync;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "theme:sync",
        description = "Copies a theme's files between its folder and the database. Exits 1 if one is in conflict.")
final class ThemeSyncCommand extends Subcommand implements IExitCodeGenerator {
    @Parameters(paramLabel = "NAME", description = "The theme's name.")
    private String name = "";

    @Option(names = "--target", required = true, description = "Where to copy to: filesystem or database.")
    private ThemeSync.Target target = ThemeSync.Target.FILESYSTEM;

    @Option(
            names = "--paths",
            split = ",",
            paramLabel = "PATH",
            description = "Only these files or folders, such as pages,layouts/default.htm.")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--dry-run", description = "Say what would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--force", description = "Replace what has been changed at the target too. History keeps it.")
    private boolean force;

    private boolean conflicts;

    @Override
    public void run() {
        List<ThemeSync.Line> lines;
        try (ConfigurableApplicationContext context = solstice.startTool()) {
            lines = context.getBean(ThemeSync.class)
                    .sync(Actor.CONSOLE, name, new ThemeSync.Request(target, paths, dryRun, force));
        }
        lines.stream()
                .filter(line -> line.verdict() != ThemeSync.Verdict.UNCHANGED)
                .forEach(line -> print("%-9s %s%s"
                        .formatted(
                                Texts.lower(line.verdict().name()),
                                line.path(),
                                line.reason().isEmpty() ? "" : ": " + line.reason())));
        Map<ThemeSync.Verdict, Long> counts =
                lines.stream().collect(Collectors.groupingBy(ThemeSync.Line::verdict, Collectors.counting()));
        long changed =
                counts.getOrDefault(ThemeSync.Verdict.WRITTEN, 0L) + counts.getOrDefault(ThemeSync.Verdict.DELETED, 0L);
        print(changed + (dryRun ? " would change, " : " changed, ")
                + counts.getOrDefault(ThemeSync.Verdict.UNCHANGED, 0L) + " unchanged.");
        conflicts = counts.containsKey(ThemeSync.Verdict.CONFLICT);
        if (conflicts) {
            printError("The files in conflict were left alone. Compare them in the backend, or use --force.");
        }
    }

    @Override
    public int getExitCode() {
        return conflicts ? 1 : 0;
    }
}
