package dev.solstice.render;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.routing.Router;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Rendering;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.TemplateLoader;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** The rendering of one page with its layout and partials. Tags and functions find it through {@link #of}. */
final class PageRun implements TemplateLoader {
    private final Snapshot theme;
    private final Visit visit;
    private final SolsticeProperties properties;
    private final ThemeTemplate page;
    private final @Nullable ThemeTemplate layout;
    private final PhpArray parameters;
    private final Links links;
    private final Input input;
    private final Rendering rendering;
    private final Placeholders placeholders = new Placeholders();
    private final FormState form = new FormState();

    /** What the page and layout start with. A partial adds its parameters for itself and the partials inside it. */
    private PhpArray variables;

    private String pageContent = "";

    PageRun(
            Snapshot theme,
            Visit visit,
            Router.Match<ThemeTemplate> match,
            SolsticeProperties properties,
            Budget budget) {
        this.theme = theme;
        this.visit = visit;
        this.properties = properties;
        this.page = match.target();
        this.parameters = match.parameters();
        this.layout = layoutOf(page, theme);
        this.links = new Links(theme, visit, page, parameters);
        this.input = new Input(visit);
        PhpArray layoutComponents = layout == null ? PhpArray.EMPTY : Components.of(layout, parameters, PhpArray.EMPTY);
        PhpArray pageComponents = Components.of(page, parameters, PhpArray.EMPTY);
        this.variables = layoutComponents.toBuilder().putAll(pageComponents).build();
        Execution execution = new Execution(budget, Clock.system(properties.timezone()), this);
        this.rendering =
                new Rendering(execution, this, PhpArray.EMPTY.with("this", self(pageComponents, layoutComponents)));
    }

    static PageRun of(Call call) {
        return call.execution().host(PageRun.class);
    }

    static PageRun of(Frame frame) {
        return frame.execution().host(PageRun.class);
    }

    private static @Nullable ThemeTemplate layoutOf(ThemeTemplate page, Snapshot theme) {
        String name = page.settings().text("layout");
        ThemeTemplate layout = name.isEmpty() ? null : theme.template(TemplateKind.LAYOUT, name);
        if (layout == null && !name.isEmpty()) {
            throw new TemplateException(
                    page.path(), page.settings().lineOf("layout"), theme.describeMissing(TemplateKind.LAYOUT, name));
        }
        return layout;
    }

    /** The page comes first, so that what it puts into placeholders is there for the layout. */
    String render() {
        pageContent = rendering.render(page.markup(), variables);
        return layout == null ? pageContent : rendering.render(layout.markup(), variables);
    }

    /** The value of {@code this}. */
    private PhpArray self(PhpArray pageComponents, PhpArray layoutComponents) {
        return PhpArray.builder()
                .put("page", new TemplateObject(page, pageComponents))
                .put("layout", layout == null ? TemplateObject.NO_LAYOUT : new TemplateObject(layout, layoutComponents))
                .put("theme", new ThemeObject(theme, links))
                .put("param", parameters)
                .put("controller", new ControllerObject(this))
                .put("environment", properties.environment())
                .put("session", new SessionObject(visit))
                .build();
    }

    /** Prints a partial, and tells whether there is one. It sees none of the variables that its caller set in markup. */
    boolean partial(String name, PhpArray arguments) {
        ThemeTemplate partial = theme.template(TemplateKind.PARTIAL, name);
        if (partial == null) {
            return false;
        }
        Template markup = partial.markup();
        PhpArray outer = variables;
        variables = outer.isEmpty()
                ? arguments
                : outer.toBuilder().putAll(arguments).build();
        try {
            Components.requireKnown(partial);
            rendering.display(markup, Variables.Scoping.SEALED, variables);
        } finally {
            variables = outer;
        }
        return true;
    }

    /** A content file with its {@code {variables}} filled in, or null if there is none. */
    @Nullable String content(String name, PhpArray arguments, Budget budget) {
        ThemeTemplate content = theme.template(TemplateKind.CONTENT, name);
        return content == null ? null : BracketText.fill(content.html(), arguments, budget);
    }

    @Override
    public @Nullable Template find(String name) {
        ThemeTemplate partial = theme.template(TemplateKind.PARTIAL, name);
        return partial == null ? null : partial.markup();
    }

    @Override
    public String describeMissing(String name) {
        return theme.describeMissing(TemplateKind.PARTIAL, name);
    }

    Rendering rendering() {
        return rendering;
    }

    Snapshot theme() {
        return theme;
    }

    Visit visit() {
        return visit;
    }

    PhpArray parameters() {
        return parameters;
    }

    Links links() {
        return links;
    }

    Input input() {
        return input;
    }

    Placeholders placeholders() {
        return placeholders;
    }

    FormState form() {
        return form;
    }

    String pageContent() {
        return pageContent;
    }

    boolean isDebug() {
        return properties.debug();
    }
}
