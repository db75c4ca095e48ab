package dev.solstice.theme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.solstice.routing.Router;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.template.Suggestions;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** A theme at one moment, with all it inherits. Immutable: a request that holds one sees no later change. */
public final class Snapshot {
    public static final String PREVIEW = "preview";

    private static final AtomicLong IDS = new AtomicLong();

    private final long id = IDS.incrementAndGet();
    private final LayerStack stack;
    private final Layer own;
    private final ThemeForm form;
    private final PhpArray saved;
    private final PhpArray settings;
    private final @Nullable Snapshot published;
    private final String variant;

    /** What names have been found to mean. A template has only a few, and what is not found is not kept. */
    private final Map<TemplateKind, Map<String, ThemeTemplate>> named = new ConcurrentHashMap<>();

    private final Supplier<Router<ThemeTemplate>> router;
    private final Map<Class<?>, Object> derived;

    Snapshot(LayerStack stack, PhpArray saved) {
        this(stack, saved, null, "");
    }

    private Snapshot(LayerStack stack, PhpArray saved, @Nullable Snapshot published, String variant) {
        this.stack = stack;
        this.own = stack.layers().get(0);
        boolean sameFiles = published != null && published.stack.equals(stack);
        this.form = sameFiles ? requireNonNull(published).form : new ThemeForm(stack.layers());
        this.router = sameFiles ? requireNonNull(published).router : SingletonSupplier.of(this::buildRouter);
        this.derived = sameFiles ? requireNonNull(published).derived : new ConcurrentHashMap<>();
        this.saved = saved;
        this.settings = form.values(saved);
        this.published = published;
        this.variant = variant;
    }

    /** No other snapshot of this process has it. */
    public long id() {
        return id;
    }

    /** The name of the theme's folder. */
    public String name() {
        return own.theme;
    }

    /** The name for people. */
    public String title() {
        return own.manifest.text("name").isEmpty() ? name() : own.manifest.text("name");
    }

    public Manifest manifest() {
        return own.manifest;
    }

    /** The content as it is read when it is one of the theme's own files: in the theme's code page, unless it is Unicode. */
    public SourceText decode(SourceText content) {
        return content.inCodePage(own.codePage);
    }

    /** The values of the theme's settings form. */
    public PhpArray settings() {
        return settings;
    }

    public ThemeForm form() {
        return form;
    }

    /** With other saved values. The variant names what it is for: {@link #PREVIEW}, or a site. */
    public Snapshot withSettings(PhpArray values, String variantName) {
        return new Snapshot(stack, values, published(), variantName);
    }

    Snapshot asPreviewOf(Snapshot theme) {
        return new Snapshot(stack, saved, theme.published(), PREVIEW);
    }

    /** Empty for the theme as it is published. */
    public String variant() {
        return variant;
    }

    /** The theme that this is a variant of, or this itself. */
    public Snapshot published() {
        return published == null ? this : published;
    }

    PhpArray saved() {
        return saved;
    }

    /** What is wrong with the theme as a whole. It is served all the same, but see {@link #outage()}. */
    public List<Problem> problems() {
        return Stream.concat(stack.problems().stream(), form.problems().stream())
                .toList();
    }

    /**
     * Why the theme lacks an ancestor or a whole folder of templates, if it does. It must then not be exported, and
     * a missing page must not answer 404, because its pages would seem to have been deleted.
     */
    public Optional<Problem> outage() {
        return stack.outage();
    }

    public Router<ThemeTemplate> router() {
        return router.get();
    }

    /** The one object of a class that follows from these files, made on first use. It must not depend on the settings. */
    public <T> T derived(Class<T> type, Function<Snapshot, T> maker) {
        Object known = derived.get(type);
        if (known == null) {
            T made = maker.apply(this);
            known = requireNonNullElse(derived.putIfAbsent(type, made), made);
        }
        return type.cast(known);
    }

    /** The file at a path, from the first layer that has one. */
    public @Nullable ThemeFile file(String path) {
        for (Layer layer : stack.layers()) {
            ThemeFile file = layer.files.get(path);
            if (file != null) {
                return file instanceof Deletion ? null : file;
            }
        }
        return null;
    }

    /** The theme's own rows in the database, by path. */
    public Map<String, StoredFile> rows() {
        return own.rows;
    }

    /** The files in the theme's own folder, by path, whether or not a row hides them. */
    public Map<String, ThemeFile> onDisk() {
        return own.disk.files();
    }

    /** The file that would be seen without the theme's row. */
    public @Nullable ThemeFile below(RelativePath path) {
        ThemeFile file = onDisk().get(path.value());
        return file != null ? file : inherited(path);
    }

    /** The file that would be seen if the theme had nothing of its own. */
    public @Nullable ThemeFile inherited(RelativePath path) {
        return versions(path.value(), 1).findFirst().orElse(null);
    }

    public Optional<ThemeTemplate> template(RelativePath path) {
        return TemplateKind.of(path).isPresent() && file(path.value()) instanceof SourceFile file
                ? Optional.of(file.template())
                : Optional.empty();
    }

    /** Finds a template by the name that markup uses, with or without {@code .htm}. */
    public @Nullable ThemeTemplate template(TemplateKind kind, String name) {
        Map<String, ThemeTemplate> known = named.computeIfAbsent(kind, unused -> new ConcurrentHashMap<>());
        ThemeTemplate template = known.get(name);
        return template != null ? template : known.computeIfAbsent(name, unused -> lookUp(kind, name));
    }

    private @Nullable ThemeTemplate lookUp(TemplateKind kind, String name) {
        String path = kind.folder() + (name.startsWith("/") ? "" : "/") + name;
        ThemeFile file = file(path + TemplateKind.DEFAULT_EXTENSION);
        if (file instanceof SourceFile source) {
            return source.template();
        }
        file = file(path);
        return file == null ? null : template(file.path()).orElse(null);
    }

    /** The templates of a kind, in the order of their paths. */
    public List<ThemeTemplate> templates(TemplateKind kind) {
        return sourcesIn(kind.folder()).stream()
                .flatMap(file -> template(file.path()).stream())
                .toList();
    }

    /** The templates and data files below a folder, in the order of their paths. */
    public List<SourceFile> sourcesIn(String folder) {
        return stack.layers().stream()
                .flatMap(layer -> layer.files.values().stream())
                .map(ThemeFile::path)
                .filter(path -> path.isIn(folder))
                .distinct()
                .sorted()
                .flatMap(path -> file(path.value()) instanceof SourceFile source ? Stream.of(source) : Stream.empty())
                .toList();
    }

    /** The error for a name that {@link #template(TemplateKind, String)} did not find. */
    public String describeMissing(TemplateKind kind, String name) {
        List<String> known = templates(kind).stream()
                .map(
                        name.contains(".") || kind == TemplateKind.CONTENT
                                ? ThemeTemplate::fileName
                                : ThemeTemplate::baseFileName)
                .toList();
        return kind.noun() + " \"" + Texts.abbreviate(name) + "\" not found in " + String.join(" or ", layerNames())
                + Suggestions.didYouMean(name, known);
    }

    /** The image for the theme selector. */
    public Optional<Asset> preview() {
        String named = own.manifest.text("previewImage");
        return Stream.of(named, "assets/images/theme-preview.png")
                .map(this::file)
                .flatMap(file -> file instanceof Asset asset ? Stream.of(asset) : Stream.empty())
                .findFirst();
    }

    LayerStack stack() {
        return stack;
    }

    /** The settings that style sheets see, by the names that their fields give in {@code assetVar}. */
    public PhpArray assetVariables() {
        PhpArray.Builder variables = PhpArray.builder();
        form.fields().forEach((path, field) -> {
            if (field.get("assetVar") instanceof String name
                    && !(DotPath.get(settings, path, null) instanceof PhpArray)) {
                variables.put(name, DotPath.get(settings, path, null));
            }
        });
        return variables.build();
    }

    /** Every file that the theme has or inherits, by path. */
    public Stream<ThemeFile> files() {
        return stack.layers().stream()
                .flatMap(layer -> layer.files.values().stream())
                .filter(file -> file.equals(file(file.path().value())))
                .sorted(Comparator.comparing(ThemeFile::path));
    }

    /** The files that the theme does not inherit, by path. */
    public List<ThemeFile> ownFiles() {
        return files().filter(file -> file.theme().equals(name())).toList();
    }

    /** Like {@link #ownFiles()}, for a copy that must be complete. Fails if a part of the theme's folder cannot be read. */
    public List<ThemeFile> filesToCopy() throws IOException {
        if (!own.disk.unreadable().isEmpty()) {
            Problem first = own.disk.unreadable().get(0);
            throw new IOException(first.file() + ": " + first.message());
        }
        return ownFiles();
    }

    /** The bytes of one of {@link #ownFiles()}, of whatever kind and size. */
    public InputStream open(ThemeFile file) throws IOException {
        return file.origin() == ThemeFile.Origin.DISK
                ? Files.newInputStream(requireNonNull(own.folder).existing(file.path()))
                : new ByteArrayInputStream(file.content().bytes());
    }

    /** The theme's name and its ancestors', without the fallback theme's. */
    public List<String> ancestry() {
        return layerNames().subList(0, stack.generations());
    }

    /** Each layer's own version of a file, nearest first. */
    public Stream<ThemeFile> versions(String path) {
        return versions(path, 0);
    }

    private Stream<ThemeFile> versions(String path, int firstLayer) {
        return stack.layers().stream()
                .skip(firstLayer)
                .flatMap(layer -> Stream.ofNullable(layer.files.get(path)))
                .takeWhile(file -> !(file instanceof Deletion));
    }

    /** Each layer's manifest, nearest first. */
    public List<Manifest> manifests() {
        return stack.layers().stream().map(layer -> layer.manifest).toList();
    }

    /** The theme's name, then those of the themes that it inherits from. */
    public List<String> layerNames() {
        return stack.layers().stream().map(layer -> layer.theme).toList();
    }

    /** Where patterns tie, a child's page comes before its parent's, and then the order is that of the paths. */
    private Router<ThemeTemplate> buildRouter() {
        List<String> layers = layerNames();
        return new Router<>(templates(TemplateKind.PAGE).stream()
                .sorted(Comparator.comparingInt(
                        page -> layers.indexOf(page.file().theme())))
                .flatMap(page -> page.url().map(url -> new Router.Route<>(url, page)).stream())
                .toList());
    }
}
