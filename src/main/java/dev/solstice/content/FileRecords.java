package dev.solstice.content;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.model.MemorySource;
import dev.solstice.model.RecordQuery;
import dev.solstice.model.RecordSource;
import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.value.PhpArray;
import dev.solstice.value.library.Slugs;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Records that are each a file of the current site's theme. They are written as any file is, so they have history and drafts. */
public abstract class FileRecords implements RecordSource {
    /** What a subclass passes on. */
    @Component
    public record Store(Websites sites, Themes themes, ThemeWriter writer, Drafts drafts) {}

    private final Store store;

    protected FileRecords(Store store) {
        this.store = store;
    }

    /** Refuses an id that no record can have. */
    protected abstract RelativePath pathOf(String id);

    /** Every record, for the list. */
    protected abstract List<Row> rows(Snapshot theme);

    /** The values of a record's form. */
    protected abstract PhpArray read(SourceFile file);

    /** The id for a new record, which no file of the theme has. */
    protected abstract String newId(Snapshot theme, PhpArray values);

    /** The record's file, which is empty if it is new, with these values. */
    protected abstract String write(Snapshot theme, String id, SourceText file, PhpArray values);

    /** Throws a {@link ValidationException} for values that cannot be saved. */
    protected void check(Snapshot theme, String id, PhpArray values) {}

    /** Other files that change when a record is added. */
    protected Map<RelativePath, Optional<SourceText>> onAdding(Snapshot theme, String id) {
        return Map.of();
    }

    /** Every file that changes when records are deleted, where an empty one goes. */
    protected Map<RelativePath, Optional<SourceText>> onDeleting(Snapshot theme, List<String> ids) {
        return ids.stream().distinct().collect(Collectors.toMap(this::pathOf, id -> Optional.empty()));
    }

    /** The path on the site that shows a record with these values. */
    protected String addressOf(Snapshot theme, String id, PhpArray values) {
        return "/";
    }

    /** The theme as the current user's drafts make it. */
    protected final Snapshot theme() {
        return store.drafts().preview(Acting.current().actor(), published());
    }

    /** Changes files together. The plan sees the theme as it is under the lock that all writers share. */
    protected final void change(Function<Snapshot, Map<RelativePath, Optional<SourceText>>> plan) {
        require(store.writer().change(Acting.current().actor(), themeName(), plan));
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.WRITE, Ability.DRAFTS);
    }

    @Override
    public Slice find(RecordQuery query) {
        return MemorySource.select(rows(theme()), query);
    }

    @Override
    public Optional<Row> load(String id, Collection<String> fields) {
        if (!(theme().file(pathOf(id).value()) instanceof SourceFile file)) {
            return Optional.empty();
        }
        file.errors().stream().findFirst().ifPresent(problem -> {
            throw new Refusal(problem + ". Mend the file in the editor.");
        });
        return Optional.of(new Row(id, file.source().hash(), read(file), 0, false));
    }

    @Override
    public Optional<ThemeFile> fileOf(String id) {
        return id.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(theme().file(pathOf(id).value()));
    }

    @Override
    public Trial trial(String id, PhpArray values) {
        Snapshot theme = theme();
        String own = id.isEmpty() ? newId(theme, values) : id;
        return new Trial(theme, pathOf(own), content(theme, own, values).text(), addressOf(theme, own, values));
    }

    @Override
    public String saveDraft(String id, String version, PhpArray values) {
        Snapshot theme = theme();
        String own = id.isEmpty() ? newId(theme, values) : id;
        check(theme, own, values);
        require(store.drafts()
                .save(Acting.current().actor(), theme.name(), pathOf(own), content(theme, own, values), version));
        return own;
    }

    /** This publishes the user's draft of the record too. */
    @Override
    public String save(String id, String version, PhpArray values) {
        Actor actor = Acting.current().actor();
        String own = id.isEmpty() ? newId(theme(), values) : id;
        RelativePath path = pathOf(own);
        change(published -> {
            Snapshot seen = store.drafts().preview(actor, published);
            Optional<SourceText> current = Contents.of(published, path);
            if (!Contents.hash(Contents.of(seen, path)).equals(version)
                    || store.drafts().of(actor, published.name()).stream()
                            .anyMatch(draft -> draft.path().equals(path) && draft.conflictsWith(current))) {
                throw RecordSource.changedMeanwhile();
            }
            check(published, own, values);
            Map<RelativePath, Optional<SourceText>> files =
                    new TreeMap<>(current.isEmpty() ? onAdding(published, own) : Map.of());
            files.put(path, Optional.of(content(seen, own, values)));
            return files;
        });
        store.drafts().discard(actor, themeName(), path);
        return own;
    }

    @Override
    public void delete(List<String> ids) {
        change(theme -> onDeleting(
                theme,
                ids.stream()
                        .filter(id -> theme.file(pathOf(id).value()) != null)
                        .toList()));
        ids.forEach(id -> store.drafts().discard(Acting.current().actor(), themeName(), pathOf(id)));
    }

    /** A name made from the words, with a number if that is taken in any letter case. */
    protected final String freeId(Snapshot theme, String words, String fallback) {
        CaseCollisions taken =
                new CaseCollisions(theme.files().map(ThemeFile::path).toList());
        return Slugs.free(words, fallback, id -> taken.contains(pathOf(id)));
    }

    private SourceText content(Snapshot theme, String id, PhpArray values) {
        SourceText old = Contents.of(theme, pathOf(id)).orElse(SourceText.of(""));
        return old.edited(write(theme, id, old, values));
    }

    private Snapshot published() {
        return store.themes().require(themeName());
    }

    private String themeName() {
        return store.sites().require(Acting.current().site()).theme();
    }

    private static void require(WriteResult result) {
        if (result instanceof WriteResult.Invalid invalid) {
            throw new Refusal("Nothing was saved: " + invalid.problems().get(0));
        }
        if (result instanceof WriteResult.Conflict) {
            throw RecordSource.changedMeanwhile();
        }
    }
}
