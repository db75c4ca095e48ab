package solstice.collections;

import dev.solstice.account.Acting;
import dev.solstice.backend.records.Screen;
import dev.solstice.content.ContentSource;
import dev.solstice.content.FileRecords;
import dev.solstice.form.FormWidget;
import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.MarkupFunction;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.format.Markdown;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class CollectionsPlugin {
    @Bean
    ComponentType<Component> collectionList() {
        ComponentType<Component> type = type(
                "collectionList",
                "The entries of a collection, filtered, sorted and page by page.",
                EntryComponents::list);
        List.of(
                        EntryComponents.WHERE,
                        EntryComponents.FILTER_FIELD,
                        EntryComponents.FILTER_VALUE,
                        EntryComponents.SORT,
                        EntryComponents.PER_PAGE,
                        EntryComponents.PAGE)
                .forEach(type::property);
        return type;
    }

    @Bean
    ComponentType<Component> collectionEntry() {
        return type("collectionEntry", "One entry of a collection, by its slug.", EntryComponents::show)
                .property(EntryComponents.SLUG);
    }

    @Bean
    MarkupFunction entryFunction() {
        return MarkupFunction.function(
                        "entry(collection, slug)",
                        call -> EntryObject.find(PageContext.of(call), call.string(0), call.string(1)))
                .cacheable();
    }

    @Bean
    MarkupFunction entriesFunction() {
        return MarkupFunction.function(
                        "entries(collection, where?, sort?)",
                        call -> new PhpCollection(EntryComponents.select(
                                PageContext.of(call), call.string(0), call.arrayOrEmpty(1), call.string(2))))
                .cacheable();
    }

    @Bean
    Screen.Provider collectionScreens(FileRecords.Store store) {
        return theme -> theme == null
                ? List.of()
                : ContentType.of(theme).values().stream()
                        .map(type -> EntryRecords.screenOf(type, store))
                        .toList();
    }

    /** A relation that names a {@code collection}, in any form: an entry's, a block's or a layout's. */
    @Bean
    FormWidget entryWidget(Websites sites) {
        return new FormWidget(
                "relation",
                field -> Optional.ofNullable(typesOn(sites).get(Values.toText(field.get("collection"))))
                        .map(type -> field.with(
                                        "type", Values.isTrue(field.get("multiple")) ? "checkboxlist" : "dropdown")
                                .with("emptyOption", "")
                                .with("options", options(type.entries(), type::titleOf)))
                        .orElse(field));
    }

    @Bean
    FormWidget collectionWidget(Websites sites) {
        return new FormWidget(
                "collection",
                field -> field.with("type", "dropdown").with("options", options(typesOn(sites), ContentType::label)));
    }

    @Bean
    ContentSource entrySource() {
        return (site, theme, reads) -> ContentType.of(theme).values().stream()
                .flatMap(type -> type.visible()
                        .flatMap(entry -> type
                                .pathOf(entry.path().baseName())
                                .map(path -> new ContentSource.Item(
                                        Urls.decode(path),
                                        type.titleOf(entry),
                                        type.id(),
                                        type.singular(),
                                        entry.modified(),
                                        entry,
                                        () -> textsOf(type, entry)))
                                .stream()))
                .toList();
    }

    private static List<String> textsOf(ContentType type, SourceFile entry) {
        return entry.data().without(type.titleField()).without(ContentType.HIDDEN).stream()
                .filter(field -> !Values.wrap(type.fields().get(field.key())).containsKey("collection"))
                .flatMap(field -> leaves(field.value())
                        .map(text -> "markdown"
                                        .equals(Values.wrap(type.fields().get(field.key()))
                                                .get("type"))
                                ? Markdown.toHtml(text)
                                : text))
                .toList();
    }

    private static Stream<String> leaves(@Nullable Object value) {
        return value instanceof PhpArray parts
                ? parts.values().stream().flatMap(CollectionsPlugin::leaves)
                : Stream.of(Values.toText(value));
    }

    private static Map<String, ContentType> typesOn(Websites sites) {
        return sites.find(Acting.current().site())
                .flatMap(sites::snapshot)
                .map(ContentType::of)
                .orElse(Map.of());
    }

    private static <T> PhpArray options(Map<String, T> things, Function<T, String> label) {
        PhpArray.Builder options = PhpArray.builder();
        things.forEach((key, thing) -> options.put(key, label.apply(thing)));
        return options.build();
    }

    private static ComponentType<Component> type(String name, String description, Consumer<ComponentContext> onRun) {
        return new ComponentType<Component>(name, context -> Component.running(() -> onRun.accept(context)))
                .inPlugin("solstice/collections")
                .cacheable()
                .describedAs(description)
                .property(EntryComponents.COLLECTION);
    }
}
