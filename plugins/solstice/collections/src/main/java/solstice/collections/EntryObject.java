package solstice.collections;

import dev.solstice.render.component.PageContext;
import dev.solstice.theme.SourceFile;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.date.PhpDate;
import org.jspecify.annotations.Nullable;

/** An entry as templates see it: its fields, with relations as entries, and {@code slug} and {@code url}. */
record EntryObject(ContentType type, SourceFile file, PageContext page) implements PhpObject {
    static @Nullable EntryObject find(PageContext page, String collection, String slug) {
        ContentType type = ContentType.require(page.theme(), collection);
        return type.find(slug).map(file -> new EntryObject(type, file, page)).orElse(null);
    }

    @Override
    public String className() {
        return "Entry";
    }

    @Override
    public @Nullable Object property(String name) {
        Object value = file.data().get(name);
        PhpArray field = Values.wrap(type.fields().get(name));
        if ("relation".equals(field.get("type")) && field.get("collection") instanceof String other) {
            PhpArray related = Values.wrap(value)
                    .map(slug -> find(page, other, Values.toText(slug.value())))
                    .filter(entry -> entry.value() != null)
                    .toList();
            return Values.isTrue(field.get("multiple")) ? new PhpCollection(related) : related.first();
        }
        if ("fileupload".equals(field.get("type"))) {
            return page.attachment(value);
        }
        return value != null
                ? new EntryDates(page.execution()).inField(field, value)
                : switch (name) {
                    case "updated_at" ->
                        PhpDate.argon(file.modified().atZone(page.execution().zone()), page.execution());
                    case "slug" -> file.path().baseName();
                    case "title" -> type.titleOf(file);
                    case "url" ->
                        type.pathOf(file.path().baseName())
                                .map(page.visit().baseUrl()::concat)
                                .orElse(null);
                    default -> null;
                };
    }

    /** Relations are slugs here, since they can lead back. */
    @Override
    public PhpArray export() {
        return PhpArray.EMPTY
                .with("slug", file.path().baseName())
                .with("url", property("url"))
                .withAll(new EntryDates(page.execution()).inForm(type.fields(), file.data()));
    }
}
