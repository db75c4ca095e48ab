package solstice.pages;

import dev.solstice.config.Refusal;
import dev.solstice.content.FileRecords;
import dev.solstice.content.MenuItemType;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlWriter;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Menus for the backend. In the form, an item's {@code type} is its group. */
@Service("menuRecords")
class MenuRecords extends FileRecords {
    static final String ITEMS = "items";

    private static final String GROUP = "_group";

    MenuRecords(Store store) {
        super(store);
    }

    /** The settings of a list of items, each of which has such a list again. */
    PhpArray itemsField(PhpArray field, Collection<MenuItemType> types) {
        Snapshot theme = theme();
        PhpArray.Builder groups = PhpArray.builder();
        types.forEach(type -> groups.put(
                type.code(),
                PhpArray.EMPTY
                        .with("name", type.label())
                        .with("icon", "link")
                        .with(
                                "fields",
                                PhpArray.EMPTY
                                        .with(
                                                "title",
                                                PhpArray.EMPTY
                                                        .with("label", "Title")
                                                        .with("required", true))
                                        .withAll(type.fields().apply(theme))
                                        .with("viewBag", field.get("options"))
                                        .with(
                                                ITEMS,
                                                field.with("label", "Below it")
                                                        .with("prompt", "Add an item below it")))));
        return field.with("type", "repeater")
                .with("palette", true)
                .with("style", "collapsed")
                .with("titleFrom", "title")
                .with("groups", groups.build());
    }

    @Override
    protected RelativePath pathOf(String id) {
        return Refusal.path(Menus.FOLDER + "/" + id + ".yaml");
    }

    @Override
    protected List<Row> rows(Snapshot theme) {
        return theme.sourcesIn(Menus.FOLDER).stream()
                .filter(file -> file.path().extension().equals("yaml"))
                .map(file -> {
                    String code = file.path()
                            .value()
                            .substring(Menus.FOLDER.length() + 1)
                            .replaceFirst("\\.yaml$", "");
                    PhpArray menu = file.errors().isEmpty() ? file.data() : PhpArray.EMPTY;
                    return new Row(
                            code,
                            "",
                            PhpArray.EMPTY
                                    .with("name", DotPath.get(menu, "name", code))
                                    .with("code", code)
                                    .with("count", MenuComponent.count(menu.get(ITEMS))),
                            0,
                            false);
                })
                .toList();
    }

    @Override
    protected PhpArray read(SourceFile file) {
        return file.data().with(ITEMS, renamed(file.data().get(ITEMS), "type", GROUP));
    }

    @Override
    protected String newId(Snapshot theme, PhpArray values) {
        return freeId(theme, Values.toText(values.get(Values.isBlank(values.get("code")) ? "name" : "code")), "menu");
    }

    @Override
    protected String write(Snapshot theme, String id, SourceText file, PhpArray values) {
        return YamlWriter.setAll(
                file.editable(), values.without("code").with(ITEMS, renamed(values.get(ITEMS), GROUP, "type")));
    }

    private static PhpArray renamed(@Nullable Object items, String from, String to) {
        return Values.wrap(items).map(entry -> {
            PhpArray item = Values.wrap(entry.value());
            PhpArray changed = PhpArray.EMPTY
                    .with(to, DotPath.get(item, from, "header"))
                    .withAll(item.without(from).without(to));
            return Values.isTrue(item.get(ITEMS))
                    ? changed.with(ITEMS, renamed(item.get(ITEMS), from, to))
                    : changed.without(ITEMS);
        });
    }
}
