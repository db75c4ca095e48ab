package dev.solstice.config;

import dev.solstice.template.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;

/** Changes one value in a home's configuration, and leaves every comment and blank line as it was. A change needs a restart. */
public final class ConfigFiles {
    private final Home home;

    public ConfigFiles(Home home) {
        this.home = home;
    }

    /** In {@code config/application.yml}, by a key such as {@code solstice.debug}. A value {@code ${VAR:default}} gets a new default. */
    public void setProperty(String key, String value) {
        if (!key.matches("[\\w-]++(?:\\.[\\w-]++)*+")) {
            throw new Refusal("A setting has a name such as solstice.debug.");
        }
        change(Home.CONFIGURATION, file -> PropertyWriter.set(file.editable(), key, value));
    }

    /** In {@code .env}. */
    public void setVariable(String name, String value) {
        if (!name.matches("[A-Za-z_][\\w.]*+")) {
            throw new Refusal("A variable has a name such as SOLSTICE_DEBUG.");
        }
        change(DotEnv.FILE, file -> DotEnv.set(file, name, value));
    }

    private void change(String name, Function<SourceText, String> edit) {
        Path path = home.root().resolve(name);
        try {
            home.prepare();
            SourceText file = Files.exists(path) ? SourceText.of(Files.readAllBytes(path)) : SourceText.of("");
            byte[] changed = requireNoGuess(name, file, edit.apply(file)).bytes();
            // A link is followed, and the file keeps its permissions. A new one is for its owner alone, since it may
            // hold secrets.
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Path staged = Files.createTempFile(target.getParent(), ".solstice-", ".tmp");
            try {
                if (Files.exists(target)) {
                    Files.copy(target, staged, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                }
                Files.write(staged, changed, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
                Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (IOException e) {
            throw Refusal.disk(name + " could not be written", e);
        }
    }

    /** A file in a legacy code page can be changed only where the change has no accented letter and removes none. */
    private static SourceText requireNoGuess(String name, SourceText file, String newText) {
        SourceText edited = file.edited(newText);
        if (edited.overwritesGuess()) {
            throw new Refusal(name + " is not UTF-8, so its accented letters may be misread. Save it as UTF-8 first.");
        }
        return edited;
    }
}
