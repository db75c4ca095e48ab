package solstice.pages;

import dev.solstice.config.Refusal;
import dev.solstice.content.FileRecords;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Settings;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Static pages for the backend. The form has the view bag's values, {@code markup}, and {@code placeholders}. */
@Service("staticPageRecords")
class PageRecords extends FileRecords {
    private static final String MARKUP = "markup";
    private static final String PLACEHOLDERS = "placeholders";
    private static final Pattern SEPARATOR = Pattern.compile("(?m)^==");

    PageRecords(Store store) {
        super(store);
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.WRITE, Ability.DRAFTS, Ability.NEST);
    }

    @Override
    public PhpArray moreFields(PhpArray values) {
        return PageForm.of(theme(), Values.toText(values.get("layout")));
    }

    @Override
    protected RelativePath pathOf(String id) {
        return Refusal.path(StaticPage.FOLDER + "/" + id + ".htm");
    }

    @Override
    protected List<Row> rows(Snapshot theme) {
        PageTree tree = PageTree.of(theme);
        return tree.all()
                .map(page -> new Row(
                        page.name(),
                        "",
                        page.viewBag()
                                .with(
                                        "state",
                                        page.file().file().origin() == ThemeFile.Origin.DRAFT
                                                ? "Draft"
                                                : page.is("is_hidden") ? "Hidden" : "Published"),
                        tree.depthOf(page),
                        false))
                .toList();
    }

    @Override
    protected PhpArray read(SourceFile file) {
        return valuesOf(new TemplateDocument(file.source().editable()));
    }

    private static PhpArray valuesOf(TemplateDocument document) {
        PhpArray.Builder placeholders = PhpArray.builder();
        StaticPage.PUT
                .matcher(document.code().text())
                .results()
                .forEach(put -> placeholders.put(put.group(2), put.group(3).strip()));
        return StaticPage.viewBagOf(new Settings("", document.settings().text()))
                .with(MARKUP, document.markup().text())
                .with(PLACEHOLDERS, placeholders.build());
    }

    @Override
    protected String newId(Snapshot theme, PhpArray values) {
        return freeId(theme, Values.toText(values.get("url")).replace('/', ' '), "index");
    }

    @Override
    protected String addressOf(Snapshot theme, String id, PhpArray values) {
        return urlOf(values);
    }

    /** A page that has no address yet needs one to be previewed at. */
    private static String urlOf(PhpArray values) {
        return Values.isBlank(values.get("url"))
                ? "/new-page"
                : Values.toText(values.get("url")).strip();
    }

    @Override
    protected void check(Snapshot theme, String id, PhpArray values) {
        PageTree.of(theme)
                .at(urlOf(values))
                .filter(other -> !other.name().equals(id))
                .ifPresent(other -> {
                    throw new ValidationException("url", "The page \"" + other.text("title") + "\" has this address.");
                });
    }

    /** Only what has changed is written, so the rest of the file stays as it is. */
    @Override
    protected String write(Snapshot theme, String id, SourceText file, PhpArray values) {
        TemplateDocument document = new TemplateDocument(file.editable());
        PhpArray old = valuesOf(document);
        for (PhpArray.Entry entry :
                values.with("url", urlOf(values)).without(MARKUP).without(PLACEHOLDERS)) {
            String key = entry.key().toString();
            if (!isSame(entry.value(), old.get(key))) {
                document = entry.value() instanceof PhpArray nested
                        ? document.withSetting(StaticPage.VIEW_BAG, key, nested)
                        : (old.get(key) instanceof PhpArray
                                        ? document.withSetting(StaticPage.VIEW_BAG, key, PhpArray.EMPTY)
                                        : document)
                                .withSetting(StaticPage.VIEW_BAG, key, Values.toText(entry.value()));
            }
        }
        if (!isSame(values.get(PLACEHOLDERS), old.get(PLACEHOLDERS))) {
            document =
                    document.withCode(withPlaceholders(document.code().text(), Values.wrap(values.get(PLACEHOLDERS))));
        }
        return document.withMarkup(Values.toText(DotPath.get(values, MARKUP, "")))
                .text();
    }

    private static String withPlaceholders(String code, PhpArray placeholders) {
        Stream<String> puts = placeholders.stream()
                .filter(entry -> !Values.toText(entry.value()).isBlank())
                .map(entry -> "{% put " + entry.key() + " %}\n"
                        + SEPARATOR
                                .matcher(Values.toText(entry.value()).strip())
                                .replaceAll("&#61;=") + "\n{% endput %}");
        return Stream.concat(
                        Stream.of(StaticPage.PUT.matcher(code).replaceAll("").strip()), puts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    /** A file has only text, and nothing for what is empty. */
    private static boolean isSame(@Nullable Object typed, @Nullable Object stored) {
        if (typed instanceof PhpArray || stored instanceof PhpArray) {
            PhpArray left = Values.wrap(typed);
            PhpArray right = Values.wrap(stored);
            return Stream.concat(left.keys().stream(), right.keys().stream())
                    .allMatch(key -> isSame(left.get(key), right.get(key)));
        }
        return Values.toText(typed).equals(Values.toText(stored));
    }

    @Override
    protected Map<RelativePath, Optional<SourceText>> onAdding(Snapshot theme, String id) {
        return PageTree.rewritten(
                theme,
                (parent, children) -> parent.isEmpty()
                        ? Stream.concat(children.stream(), Stream.of(id)).toList()
                        : children);
    }

    /** The pages below a deleted one stay, and move up. */
    @Override
    protected Map<RelativePath, Optional<SourceText>> onDeleting(Snapshot theme, List<String> ids) {
        Map<RelativePath, Optional<SourceText>> files = new HashMap<>(super.onDeleting(theme, ids));
        files.putAll(PageTree.rewritten(
                theme,
                (parent, children) -> without(ids, children, PageTree.of(theme)).toList()));
        return files;
    }

    private static Stream<String> without(List<String> gone, List<String> names, PageTree tree) {
        return names.stream()
                .flatMap(name -> gone.contains(name)
                        ? without(
                                gone,
                                tree.below(name).stream().map(StaticPage::name).toList(),
                                tree)
                        : Stream.of(name));
    }

    @Override
    public void move(String id, String parent, List<String> siblings) {
        change(theme -> {
            PageTree tree = PageTree.of(theme);
            if (parent.equals(id)
                    || tree.allBelow(id).anyMatch(page -> page.name().equals(parent))
                    || (!parent.isEmpty() && tree.named(parent).isEmpty())) {
                throw new Refusal("It cannot be moved there. Publish that page first, or load the list again.");
            }
            return PageTree.rewritten(
                    theme,
                    (above, children) -> above.equals(parent)
                            ? Stream.concat(siblings.stream(), children.stream())
                                    .distinct()
                                    .toList()
                            : children.stream()
                                    .filter(child -> !child.equals(id))
                                    .toList());
        });
    }
}
