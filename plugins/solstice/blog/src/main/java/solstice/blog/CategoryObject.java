package solstice.blog;

import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.collection.PhpCollection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A category, with the members of Winter.Blog's. */
final class CategoryObject implements PhpObject {
    private static final Methods<CategoryObject> METHODS = new Methods<CategoryObject>()
            .with(
                    "setUrl(pageName, controller?, extraParams?)",
                    (self, call) -> self.link(call.string(0), call.arrayOrEmpty(2)))
            .with("getNestedPostCount", (self, call) -> self.shelf.allPosts())
            .with("getChildren", (self, call) -> self.property("children"))
            .with("getParent", (self, call) -> self.property("parent"))
            .with(
                    "getAllChildrenAndSelf",
                    (self, call) -> new PhpCollection(
                            self.reader.categories(self.shelf.withDescendants().map(Catalogue.Shelf::id))))
            .with("posts", (self, call) -> new QueryBuilder(self.posts(), self.reader))
            .with("toArray", (self, call) -> self.export());

    private final Catalogue.Shelf shelf;
    private final Reader reader;
    private final PhpArray children;
    private PhpArray own = PhpArray.EMPTY;

    CategoryObject(Catalogue.Shelf shelf, Reader reader) {
        this(shelf, reader, UnaryOperator.identity());
    }

    private CategoryObject(Catalogue.Shelf shelf, Reader reader, UnaryOperator<List<Catalogue.Shelf>> choose) {
        this.shelf = shelf;
        this.reader = reader;
        this.children = all(shelf.children(), reader, choose);
    }

    /** A tree of categories. At each level, {@code choose} says which of the siblings it has, and in what order. */
    static PhpArray all(List<Catalogue.Shelf> shelves, Reader reader, UnaryOperator<List<Catalogue.Shelf>> choose) {
        return PhpArray.listOf(choose.apply(shelves).stream()
                .map(shelf -> new CategoryObject(shelf, reader, choose))
                .toList());
    }

    static PhpArray withDescendants(PhpArray categories) {
        PhpArray.Builder all = PhpArray.builder();
        for (Object each : categories.values()) {
            if (each instanceof CategoryObject category) {
                all.add(category);
                withDescendants(category.children).values().forEach(all::add);
            }
        }
        return all.build();
    }

    static void linkAll(PhpArray categories, String pageName) {
        for (Object each : withDescendants(categories).values()) {
            if (each instanceof CategoryObject category) {
                category.link(pageName, PhpArray.EMPTY);
            }
        }
    }

    private @Nullable String link(String pageName, PhpArray parameters) {
        String url = Optional.ofNullable(reader.page().theme().template(TemplateKind.PAGE, pageName))
                .flatMap(page -> BlogPages.pathOf(shelf, page, parameters))
                .map(reader.page().visit().baseUrl()::concat)
                .orElse(null);
        setProperty("url", url);
        return url;
    }

    private Selection posts() {
        return Selection.relationOf(Selection.Kind.CATEGORY, shelf.id());
    }

    @Override
    public String className() {
        return "Category";
    }

    @Override
    public @Nullable Object property(String name) {
        if (name.equals("posts") && !own.containsKey(name)) {
            setProperty(name, new PhpCollection(reader.find(posts())));
        }
        return switch (own.containsKey(name) ? "" : name) {
            case "children" -> new PhpCollection(children);
            case "parent" -> reader.categories(Stream.of(shelf.parent())).first();
            case "post_count" -> shelf.posts();
            default -> values().get(name);
        };
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        own = own.with(name, value);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return PhpArray.EMPTY.with("post_count", shelf.posts()).withAll(Reader.withDatesAsText(values()));
    }

    private PhpArray values() {
        return PhpArray.builder()
                .put("id", shelf.id())
                .put("name", shelf.name())
                .put("slug", shelf.slug())
                .put("description", shelf.description())
                .put("parent_id", shelf.parent() == 0 ? null : shelf.parent())
                .put("nest_depth", (long) shelf.depth())
                .put("created_at", reader.date(shelf.createdAt()))
                .put("updated_at", reader.date(shelf.updatedAt()))
                .putAll(own)
                .build();
    }
}
