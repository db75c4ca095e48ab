package dev.solstice.cli;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.plugin.PluginManager;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "theme:publish",
        description = "Copies the partials of a plugin's components into a theme, where they override the plugin's.")
final class ThemePublishCommand extends Subcommand {
    private static final Duration PAUSE = Duration.ofMillis(300);

    @Parameters(paramLabel = "PLUGIN", description = "Its code, such as solstice.blog.")
    private String code = "";

    @Option(names = "--theme", paramLabel = "NAME", description = "Default: the active one.")
    private @Nullable String theme;

    @Option(names = "--force", description = "Also replaces partials that the theme has changed.")
    private boolean force;

    @Option(
            names = "--watch",
            description = "Goes on until stopped, and copies again whatever changes in the plugin's folder.")
    private boolean watch;

    /** What the plugin had at the last look. */
    private Map<String, SourceText> seen = Map.of();

    /** What the theme last got from the plugin. A partial that is still the same has not been changed by hand. */
    private final Map<String, SourceText> copied = new HashMap<>();

    @Override
    public void run() {
        try (ConfigurableApplicationContext context = solstice.startTool()) {
            String target = theme == null ? context.getBean(ActiveTheme.class).wanted() : theme;
            do {
                Map<String, SourceText> partials =
                        context.getBean(PluginManager.class).offered(code).filesUnder("components");
                partials.forEach((name, text) -> {
                    if (name.endsWith(TemplateKind.DEFAULT_EXTENSION) && !text.equals(seen.get(name))) {
                        print(publish(context, target, name, text));
                    }
                });
                seen = partials;
                if (watch) {
                    LockSupport.parkNanos(PAUSE.toNanos());
                }
            } while (watch && context.isActive() && !Thread.interrupted());
        }
    }

    private String publish(ApplicationContext context, String target, String name, SourceText text) {
        RelativePath path = Refusal.path("partials/" + name);

        SourceText current = context.getBean(Themes.class).require(target).file(path.value()) instanceof SourceFile file
                ? file.source()
                : null;
        if (text.equals(current)) {
            copied.put(name, text);
            return "unchanged " + path;
        }
        if (current != null && !force && !current.equals(copied.get(name))) {
            return "kept      " + path + " (the theme has its own; --force replaces it)";
        }
        WriteResult result = context.getBean(ThemeWriter.class)
                .save(Actor.CONSOLE, target, path, text, current == null ? ThemeFile.ABSENT : current.hash());
        if (result instanceof WriteResult.Invalid invalid) {
            return "refused   " + invalid.problems().get(0);
        }
        if (result instanceof WriteResult.Conflict) {
            return "kept      " + path + " (it changed meanwhile)";
        }
        copied.put(name, text);
        return "written   " + path;
    }
}
