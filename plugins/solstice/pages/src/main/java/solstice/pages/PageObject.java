package solstice.pages;

import dev.solstice.render.component.PageContext;
import dev.solstice.value.Builtin;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A static page as templates see it. Its view bag's values are its properties. */
record PageObject(StaticPage page, PageContext context) implements PhpObject {
    private static final Methods<PageObject> METHODS = new Methods<PageObject>()
            .with("getParent", (self, call) -> self.parent())
            .with("getChildren", (self, call) -> self.children())
            .with("getBaseFileName", (self, call) -> self.page.name())
            .with("getFileName", (self, call) -> self.page.name() + ".htm")
            .with("getId", (self, call) -> self.page.name().replace('/', '-'))
            .with("getProcessedMarkup", (self, call) -> Snippets.render(self.context, self.page.markup()))
            .with("getViewBag", (self, call) -> new ViewBag(self.page.viewBag()));

    private record ViewBag(PhpArray values) implements PhpObject {
        private static final Methods<ViewBag> METHODS = new Methods<ViewBag>()
                .with("property", (self, call) -> DotPath.get(self.values, call.string(0), call.get(1)))
                .with("getProperties", (self, call) -> self.values);

        @Override
        public String className() {
            return "ViewBag";
        }

        @Override
        public @Nullable Object property(String name) {
            return values.get(name);
        }

        @Override
        public Builtin.@Nullable Body method(String name) {
            return METHODS.bind(this, name);
        }
    }

    static PhpArray all(List<StaticPage> pages, PageContext context) {
        return PhpArray.listOf(
                pages.stream().map(page -> new PageObject(page, context)).toList());
    }

    @Nullable PageObject parent() {
        return PageTree.of(context.theme())
                .parentOf(page)
                .map(parent -> new PageObject(parent, context))
                .orElse(null);
    }

    PhpArray children() {
        return all(PageTree.of(context.theme()).below(page.name()), context);
    }

    @Override
    public String className() {
        return "Page";
    }

    @Override
    public @Nullable Object property(String name) {
        return switch (name) {
            case "viewBag" -> page.viewBag();
            case "markup" -> page.markup();
            case "mtime" -> page.file().file().modified().getEpochSecond();
            case "settings" -> PhpArray.EMPTY.with("components", PhpArray.EMPTY.with("viewBag", page.viewBag()));
            case "baseFileName" -> page.name();
            case "fileName" -> page.name() + ".htm";
            default -> page.viewBag().get(name);
        };
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return page.viewBag();
    }
}
