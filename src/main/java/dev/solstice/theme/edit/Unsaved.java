package dev.solstice.theme.edit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.Themes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** A theme with text that is still being typed. */
@Service
public class Unsaved {
    private record Attempt(Snapshot theme, RelativePath path, SourceText content) {}

    private final Themes themes;
    private final SourceReader reader;
    private final EditRules rules;

    /** A previewed page and each of its assets ask for the same one. */
    private final Cache<Attempt, Snapshot> recent = Caffeine.newBuilder()
            .maximumSize(10)
            .expireAfterAccess(Duration.ofMinutes(2))
            .build();

    Unsaved(Themes themes, SourceReader reader, EditRules rules) {
        this.themes = themes;
        this.reader = reader;
        this.rules = rules;
    }

    /** To be checked, but not to be run unless {@link #requireRunnable} allows it. */
    public Snapshot with(Snapshot theme, RelativePath path, SourceText content) {
        return recent.get(
                new Attempt(theme, path, content),
                attempt -> themes.withDrafts(theme, List.of(reader.draft(theme.name(), path, content, Instant.now()))));
    }

    /** Running a text needs the same permissions as saving it. */
    public void requireRunnable(Actor actor, Snapshot theme, RelativePath path, SourceText content) {
        rules.authorise(actor, path, Contents.of(theme, path), Optional.of(content));
    }
}
