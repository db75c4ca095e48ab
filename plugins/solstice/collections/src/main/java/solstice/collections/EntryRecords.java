package solstice.collections;

import dev.solstice.account.Permission;
import dev.solstice.backend.records.Screen;
import dev.solstice.config.Refusal;
import dev.solstice.content.FileRecords;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlWriter;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One collection's entries for the backend. An entry's id is its slug, which is its file's name. */
final class EntryRecords extends FileRecords {
    static final String SLUG = "_slug";

    private final String collection;

    EntryRecords(Store store, String collection) {
        super(store);
        this.collection = collection;
    }

    /** The list has the title, then the fields that set {@code column}, or else the first few short ones. */
    static Screen screenOf(ContentType type, Store store) {
        PhpArray marked = type.fields().filter(field -> Values.isTrue(DotPath.get(field.value(), "column", null)));
        PhpArray brief = type.fields()
                .filter(field ->
                        typeOf(field).matches("text|number|dropdown|radio|switch|checkbox|datepicker|relation"));
        PhpArray columns = PhpArray.EMPTY
                .with(type.titleField(), type.fields().get(type.titleField()))
                .withAll(marked.isEmpty() ? ArrayOps.slice(brief, 0, 4, true) : marked)
                .map(field -> Values.wrap(field.value())
                        .with("searchable", true)
                        .with(
                                "type",
                                Map.of("datepicker", "date", "checkbox", "switch", "relation", "text")
                                        .getOrDefault(typeOf(field), typeOf(field))))
                .with("_state", PhpArray.EMPTY.with("label", "State"));
        PhpArray fields = type.fields()
                .with(
                        SLUG,
                        PhpArray.copyOf(Map.of(
                                "label",
                                "Slug",
                                "context",
                                "create",
                                "placeholder",
                                "Made from the " + type.titleField(),
                                "comment",
                                "Its part of the address.")))
                .with(ContentType.HIDDEN, PhpArray.copyOf(Map.of("label", "Hidden", "type", "switch")));
        return new Screen(
                "collections." + type.id(),
                "Content",
                PhpArray.builder()
                        .put("title", type.label())
                        .put("noun", Texts.lower(type.singular()))
                        .put("description", type.settings().get("description"))
                        .put(
                                "icon",
                                Values.toText(DotPath.get(type.settings(), "icon", "layer-group"))
                                        .replaceFirst("^icon-", ""))
                        .put("permission", Permission.CONTENT.name())
                        .put("sort", type.settings().get("sort"))
                        .put("columns", columns)
                        .put("fields", fields)
                        .build(),
                new EntryRecords(store, type.id()));
    }

    private static String typeOf(PhpArray.Entry field) {
        return Values.toText(DotPath.get(field.value(), "type", "text"));
    }

    @Override
    protected RelativePath pathOf(String id) {
        return Refusal.path(ContentType.folderOf(collection) + "/" + id + ".yaml");
    }

    @Override
    protected List<Row> rows(Snapshot theme) {
        ContentType type = typeIn(theme);
        return type.entries().entrySet().stream()
                .map(entry -> {
                    SourceFile file = entry.getValue();
                    PhpArray values = ContentType.valuesOf(file);
                    String state = !file.errors().isEmpty()
                            ? "Broken"
                            : file.origin() == ThemeFile.Origin.DRAFT
                                    ? "Draft"
                                    : Values.isTrue(values.get(ContentType.HIDDEN)) ? "Hidden" : "Published";
                    return new Row(
                            entry.getKey(),
                            "",
                            values.map(value -> titled(theme, type, value))
                                    .with(type.titleField(), type.titleOf(file))
                                    .with("_state", state),
                            0,
                            false);
                })
                .toList();
    }

    private static @Nullable Object titled(Snapshot theme, ContentType type, PhpArray.Entry value) {
        ContentType other = ContentType.of(theme)
                .get(Values.toText(Values.wrap(type.fields().get(value.key())).get("collection")));
        return other == null
                ? value.value()
                : Values.wrap(value.value())
                        .map(slug -> Optional.ofNullable(other.entries().get(Values.toText(slug.value())))
                                .map(other::titleOf)
                                .orElse(Values.toText(slug.value())));
    }

    @Override
    protected PhpArray read(SourceFile file) {
        return file.data();
    }

    @Override
    protected String newId(Snapshot theme, PhpArray values) {
        return freeId(
                theme,
                Values.toText(values.get(
                        Values.isBlank(values.get(SLUG)) ? typeIn(theme).titleField() : SLUG)),
                "entry");
    }

    @Override
    protected String write(Snapshot theme, String id, SourceText file, PhpArray values) {
        return YamlWriter.setAll(file.editable(), values.without(SLUG));
    }

    @Override
    protected String addressOf(Snapshot theme, String id, PhpArray values) {
        return typeIn(theme).pathOf(id).orElse("/");
    }

    private ContentType typeIn(Snapshot theme) {
        return Optional.ofNullable(ContentType.of(theme).get(collection))
                .orElseThrow(() -> new Refusal("The theme no longer has the collection " + collection + "."));
    }
}
