package dev.solstice.cli;

import dev.solstice.account.Actor;
import dev.solstice.export.ExportReport;
import dev.solstice.export.SiteExport;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import java.nio.file.Path;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;

@Command(name = "site:export", description = "Writes the site as plain files. Exits 1 if a page or an asset fails.")
final class SiteExportCommand extends Subcommand implements IExitCodeGenerator {
    private static final int FILES_PER_REPORT = 100;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "An empty folder, or an earlier export to replace.")
    private Path out = Path.of("");

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "Where the files will be served. Default: links start with a slash.")
    private String baseUrl = "";

    @Option(names = "--site", paramLabel = "CODE", description = "Which of several sites. Default: the main one.")
    private String site = Website.MAIN;

    private boolean failed;

    @Override
    public void run() {
        ExportReport report;
        try (ConfigurableApplicationContext context = solstice.startTool()) {
            report = context.getBean(SiteExport.class)
                    .export(
                            Actor.CONSOLE,
                            context.getBean(Websites.class).require(site),
                            out,
                            baseUrl,
                            (done, total) -> {
                                if (done % FILES_PER_REPORT == 0) {
                                    print(done + " of " + total);
                                }
                            });
        }
        report.notes()
                .forEach(note -> print(
                        switch (note.kind()) {
                            case FAILED -> "failed: " + note.path() + ": " + note.detail();
                            case BROKEN_LINK -> "broken link: " + note.path() + ", on " + note.detail();
                            case NEEDS_SERVER -> "needs a server: " + note.path() + ": " + note.detail();
                        }));
        print("Wrote " + report.pages() + " pages and " + report.files() + " files to " + out + ".");
        failed = report.hasFailures();
    }

    @Override
    public int getExitCode() {
        return failed ? 1 : 0;
    }
}
