package solstice.collections;

import dev.solstice.template.Suggestions;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.library.Inflector;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a manifest's {@code collections}.
 *
 * @param entries by their slugs
 * @param page the first that shows one of them by a URL parameter
 */
record ContentType(String id, PhpArray settings, Map<String, SourceFile> entries, Optional<ThemeTemplate> page) {
    static final String HIDDEN = "is_hidden";

    private record All(Map<String, ContentType> byId) {}

    private static final Map<String, String> TYPES = Map.of(
            "string",
            "text",
            "richtext",
            "richeditor",
            "image",
            "mediafinder",
            "boolean",
            "switch",
            "date",
            "datepicker");

    /** A child theme's take the place of its parent's. */
    static Map<String, ContentType> of(Snapshot theme) {
        return theme.derived(All.class, files -> {
                    Map<String, ContentType> types = new LinkedHashMap<>();
                    for (Manifest manifest : files.manifests()) {
                        keyed(DotPath.get(
                                        manifest.values(),
                                        "collections",
                                        manifest.values().get("contentCollections")))
                                .forEach(entry -> {
                                    if (entry.key().toString().matches("[\\w-]+")) {
                                        types.computeIfAbsent(
                                                entry.key().toString(),
                                                id -> read(files, id, Values.wrap(entry.value())));
                                    }
                                });
                    }
                    return new All(types);
                })
                .byId();
    }

    static ContentType require(Snapshot theme, String id) {
        return Optional.ofNullable(of(theme).get(id))
                .orElseThrow(() -> new PhpError("the theme has no collection \"" + Texts.abbreviate(id) + "\""
                        + Suggestions.didYouMean(id, of(theme).keySet())));
    }

    private static ContentType read(Snapshot theme, String id, PhpArray settings) {
        Map<String, SourceFile> entries = new TreeMap<>();
        theme.sourcesIn(folderOf(id)).stream()
                .filter(file -> file.path().parent().equals(folderOf(id))
                        && file.path().extension().equals("yaml"))
                .forEach(file -> entries.put(file.path().baseName(), file));
        PhpArray fields = keyed(settings.get("fields")).map(field -> {
            PhpArray config =
                    field.value() instanceof PhpArray given ? given : PhpArray.EMPTY.with("label", field.value());
            return config.get("type") instanceof String type
                    ? config.with("type", TYPES.getOrDefault(type, type))
                    : config;
        });
        return new ContentType(
                id,
                settings.with("fields", fields),
                entries,
                theme.templates(TemplateKind.PAGE).stream()
                        .filter(page -> parameterOf(page, id).isPresent())
                        .findFirst());
    }

    /** A map, or a list of things that each have an {@code id}. */
    private static PhpArray keyed(@Nullable Object declared) {
        PhpArray all = Values.wrap(declared);
        return all.isList()
                ? ArrayOps.rekey(
                        all, entry -> Values.toText(DotPath.get(entry.value(), "id", null)), PhpArray.Entry::value)
                : all;
    }

    private static Optional<String> parameterOf(ThemeTemplate page, String id) {
        return page.settings().components().stream()
                .filter(declared -> declared.name().equals("collectionEntry")
                        && id.equals(declared.properties().get("collection")))
                .flatMap(declared -> EntryComponents.SLUG.parameterIn(declared.properties()).stream())
                .findFirst();
    }

    static String folderOf(String id) {
        return "content/collections/" + id;
    }

    PhpArray fields() {
        return Values.wrap(settings.get("fields"));
    }

    String label() {
        return Values.toText(DotPath.get(settings, "label", Texts.upperFirst(id)));
    }

    String singular() {
        return Values.toText(DotPath.get(settings, "singularLabel", Inflector.singular(label())));
    }

    /** The field that names an entry. */
    String titleField() {
        return Values.toText(DotPath.get(settings, "titleFrom", fields().isEmpty() ? "title" : fields().keyAt(0)));
    }

    String titleOf(SourceFile entry) {
        return valuesOf(entry).get(titleField()) instanceof String title && !title.isBlank()
                ? title
                : entry.path().baseName();
    }

    /** Empty for a file that is broken. */
    static PhpArray valuesOf(SourceFile entry) {
        return entry.errors().isEmpty() ? entry.data() : PhpArray.EMPTY;
    }

    /** Without those that are hidden or broken. */
    Stream<SourceFile> visible() {
        return entries.values().stream()
                .filter(entry ->
                        entry.errors().isEmpty() && !Values.isTrue(entry.data().get(HIDDEN)));
    }

    /** Throws a {@link TemplateException} if its file is broken. */
    Optional<SourceFile> find(String slug) {
        return Optional.ofNullable(entries.get(slug))
                .filter(entry -> !Values.isTrue(entry.data().get(HIDDEN)));
    }

    /** From the site's root. */
    Optional<String> pathOf(String slug) {
        return page.flatMap(shown -> shown.url()
                .flatMap(url -> parameterOf(shown, id).map(name -> url.link(PhpArray.EMPTY.with(name, slug)))));
    }
}
