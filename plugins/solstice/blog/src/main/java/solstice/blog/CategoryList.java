package solstice.blog;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import dev.solstice.value.collection.PhpCollection;

/** {@code blogCategories} */
record CategoryList(ComponentContext context, Blog blog) implements Component {
    static final Property<String> SLUG =
            Property.text("slug", "{{ :slug }}").describedAs("The slug of the category to mark as the current one.");
    static final Property<Boolean> EMPTY =
            Property.flag("displayEmpty", false).describedAs("Whether to list categories that have no posts.");

    @Override
    public Outcome onRun() {
        Reader reader = new Reader(blog, context.page());
        boolean withEmpty = context.get(EMPTY);
        PhpArray categories = CategoryObject.all(
                reader.catalogue().roots(),
                reader,
                siblings -> siblings.stream()
                        .filter(category -> withEmpty || category.allPosts() > 0)
                        .toList());
        CategoryObject.linkAll(categories, context.get(PostList.CATEGORY_PAGE));
        context.share("categories", new PhpCollection(categories));
        context.share("currentCategorySlug", context.get(SLUG));
        context.share(PostList.CATEGORY_PAGE.name(), context.get(PostList.CATEGORY_PAGE));
        return Outcome.NONE;
    }
}
