package solstice.pages;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.PageContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code staticPage}, which gives a layout the current static page and the values of its fields. */
record PageComponent(ComponentContext context) implements Component {
    static final Property<Boolean> USE_CONTENT =
            Property.flag("useContent", true).describedAs("Whether pages with this layout have a content editor.");
    static final Property<Boolean> DEFAULT =
            Property.flag("default", false).describedAs("Whether new pages start with this layout.");

    private static final Set<String> USUAL =
            Set.of("title", "url", "layout", "is_hidden", "navigation_hidden", "meta_title", "meta_description");

    /** So that snippets run once, however often a layout asks. */
    private static final class Content {
        @Nullable String html;
    }

    @Override
    public Outcome onRun() {
        context.setVariable("page", page().orElse(null));
        page().ifPresent(object -> {
            PhpArray extra = object.page()
                    .viewBag()
                    .filter(value -> !USUAL.contains(value.key().toString()));
            context.share("title", object.page().text("title"));
            context.share("extraData", extra);
            extra.forEach(value -> context.share(value.key().toString(), value.value()));
        });
        return Outcome.NONE;
    }

    Optional<PageObject> page() {
        return PageTree.current(context.page()).map(page -> new PageObject(page, context.page()));
    }

    static String content(PageContext context) {
        Content content = context.execution().state(Content.class, Content::new);
        if (content.html == null) {
            content.html = PageTree.current(context)
                    .map(page -> Snippets.render(context, page.markup()))
                    .orElse("");
        }
        return content.html;
    }
}
