package solstice.pages;

import dev.solstice.config.Refusal;
import dev.solstice.render.component.PageContext;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateException;
import dev.solstice.template.YamlWriter;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.edit.Contents;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A theme's static pages, nested as {@code meta/static-pages.yaml} says. A page that it does not list comes last, at the top. */
final class PageTree {
    static final RelativePath FILE = new RelativePath("meta/static-pages.yaml");

    private static final String KEY = "static-pages";
    private static final String TOP = "";

    private final Map<String, StaticPage> byName = new LinkedHashMap<>();
    private final Map<String, StaticPage> byPath = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<String>> children = new HashMap<>();
    private final Map<String, ThemeTemplate> served = new ConcurrentHashMap<>();

    private PageTree(Snapshot theme) {
        theme.sourcesIn(StaticPage.FOLDER).stream()
                .filter(file -> file.path().extension().equals("htm"))
                .flatMap(file -> theme.template(file.path()).stream())
                .map(StaticPage::new)
                .forEach(page -> byName.put(page.name(), page));
        byName.values().stream()
                .filter(page -> !page.text("url").isBlank())
                .forEach(page -> byPath.put(Texts.lower(page.path()), page));
        if (theme.file(FILE.value()) instanceof SourceFile file && file.errors().isEmpty()) {
            place(TOP, Values.wrap(file.data().get(KEY)));
        }
        byName.keySet().forEach(name -> add(TOP, name));
    }

    static PageTree of(Snapshot theme) {
        return theme.derived(PageTree.class, PageTree::new);
    }

    private void place(String parent, PhpArray listed) {
        listed.forEach(entry -> place(
                add(parent, entry.key().toString()) ? entry.key().toString() : parent,
                entry.value() instanceof PhpArray below ? below : PhpArray.EMPTY));
    }

    private boolean add(String parent, String name) {
        return byName.containsKey(name)
                && parents.putIfAbsent(name, parent) == null
                && children.computeIfAbsent(parent, none -> new ArrayList<>()).add(name);
    }

    Optional<StaticPage> named(String name) {
        return Optional.ofNullable(byName.get(name.replaceFirst("\\.htm$", "")));
    }

    /** In any letter case. */
    Optional<StaticPage> at(String path) {
        return byPath.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(byPath.get(Texts.lower("/" + Texts.trim(path, "/", true, true))));
    }

    /** The one that is being rendered, if it is one. */
    static Optional<StaticPage> current(PageContext page) {
        return page.template().file().path().isIn(StaticPage.FOLDER)
                ? of(page.theme()).named(new StaticPage(page.template()).name())
                : Optional.empty();
    }

    Optional<StaticPage> parentOf(StaticPage page) {
        return named(parents.getOrDefault(page.name(), TOP));
    }

    List<StaticPage> top() {
        return below(TOP);
    }

    List<StaticPage> below(String name) {
        return children.getOrDefault(name, List.of()).stream()
                .flatMap(child -> named(child).stream())
                .toList();
    }

    /** Each before those below it. */
    Stream<StaticPage> allBelow(String name) {
        return below(name).stream().flatMap(page -> Stream.concat(Stream.of(page), allBelow(page.name())));
    }

    Stream<StaticPage> all() {
        return allBelow(TOP);
    }

    int depthOf(StaticPage page) {
        return parentOf(page).map(parent -> depthOf(parent) + 1).orElse(0);
    }

    /** The page that stands for a static one, made once. */
    ThemeTemplate served(StaticPage page, Function<StaticPage, ThemeTemplate> maker) {
        return served.computeIfAbsent(page.name(), name -> maker.apply(page));
    }

    /** The file of the theme, with another list of children for each parent. The top is the empty name. */
    static Map<RelativePath, Optional<SourceText>> rewritten(
            Snapshot theme, BiFunction<String, List<String>, List<String>> change) {
        SourceText old = Contents.of(theme, FILE).orElse(SourceText.of(""));
        try {
            return Map.of(
                    FILE,
                    Optional.of(old.edited(YamlWriter.setAll(
                            old.editable(), PhpArray.EMPTY.with(KEY, of(theme).nested(TOP, change))))));
        } catch (TemplateException e) {
            throw new Refusal(
                    FILE + ":" + e.problem().line() + ": " + e.problem().message() + ". Mend the file in the editor.",
                    e);
        }
    }

    private PhpArray nested(String parent, BiFunction<String, List<String>, List<String>> change) {
        PhpArray.Builder level = PhpArray.builder();
        change.apply(parent, children.getOrDefault(parent, List.of()))
                .forEach(name -> level.put(name, nested(name, change)));
        return level.build();
    }
}
