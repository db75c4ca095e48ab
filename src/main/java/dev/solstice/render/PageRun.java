package dev.solstice.render;

import dev.solstice.render.component.PageContext;
import dev.solstice.render.http.ErrorBags;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.Visit;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.routing.Router;
import dev.solstice.script.runtime.Instance;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Rendering;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.collection.RequestQuery;
import dev.solstice.value.date.DateLocale;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One page being made: its templates, its variables, and the parts that work on them. Tags and functions find it as their host. */
public final class PageRun implements PageContext, RequestQuery {
    private final Exchange exchange;
    private final PhpArray parameters;
    private final Links links;
    private final TemplateObject page;
    private final @Nullable TemplateObject layout;
    private final Components components = new Components(this);
    private final Partials partials = new Partials(this);
    private final InjectedAssets assets = new InjectedAssets();
    private final PageCycle cycle = new PageCycle(this);
    private final Rendering rendering;

    private PhpArray variables = PhpArray.EMPTY;

    PageRun(Exchange exchange, Router.Match<ThemeTemplate> match) {
        this.exchange = exchange;
        this.parameters = match.parameters();
        this.links = new Links(
                exchange.theme(), exchange.visit(), exchange.services().combiner(), match.target(), parameters);
        this.page = new TemplateObject(match.target());
        this.layout = layoutOf(match.target(), exchange.theme());
        Execution execution = new Execution(
                exchange.budget(),
                Clock.system(exchange.visit().site().timezone()),
                exchange.visit().reads(),
                this);
        execution.state(DateLocale.class, exchange.translator()::dateLocale);
        this.rendering = new Rendering(execution, partials, globals());
    }

    public static PageRun of(Call call) {
        return call.execution().host(PageRun.class);
    }

    public static PageRun of(Frame frame) {
        return frame.execution().host(PageRun.class);
    }

    private static @Nullable TemplateObject layoutOf(ThemeTemplate page, Snapshot theme) {
        String name = page.settings().text("layout");
        ThemeTemplate layout = name.isEmpty() ? null : theme.template(TemplateKind.LAYOUT, name);
        if (layout == null && !name.isEmpty()) {
            throw new TemplateException(
                    page.path(), page.settings().lineOf("layout"), theme.describeMissing(TemplateKind.LAYOUT, name));
        }
        return layout == null ? null : new TemplateObject(layout);
    }

    private PhpArray globals() {
        PhpArray self = PhpArray.builder()
                .put("page", page)
                .put("layout", layout == null ? TemplateObject.NO_LAYOUT : layout)
                .put("theme", themeObject())
                .put("site", new SiteObject(exchange.visit()))
                .put("param", parameters)
                .put("controller", new ControllerObject(this))
                .put("environment", exchange.services().properties().environment())
                .put("session", VisitorSession.METHODS.object("Session", exchange.session()))
                .put("request", new RequestObject(this))
                .build();
        return PhpArray.builder()
                .put("this", self)
                .put("errors", ErrorBags.of(exchange.session()))
                .build();
    }

    /** What code and components have handed to the markup. Inside a partial, its parameters are among them. */
    PhpArray variables() {
        return variables;
    }

    void setVariables(PhpArray changed) {
        variables = changed;
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        variables = variables.with(name, value);
    }

    /** An object for a template's code section. */
    Instance instantiate(ThemeTemplate template) {
        return new Instance(template.code(), new CodeBase(this), execution());
    }

    public PhpObject themeObject() {
        return new ThemeObject(theme(), this);
    }

    public Exchange exchange() {
        return exchange;
    }

    @Override
    public Snapshot theme() {
        return exchange.theme();
    }

    @Override
    public Visit visit() {
        return exchange.visit();
    }

    @Override
    public ThemeTemplate template() {
        return page.template();
    }

    @Override
    public @Nullable Object pageValue(String name) {
        return page.property(name);
    }

    @Override
    public String locale() {
        return exchange.translator().locale();
    }

    @Override
    public void setLocale(String locale) {
        exchange.translator().setLocale(locale);
    }

    @Override
    public String renderPartial(String name, PhpArray given) {
        return partials.capture(name, given);
    }

    @Override
    public String render(ThemeTemplate partial, PhpArray given) {
        return partials.capture(partial, given);
    }

    @Override
    public String renderComponent(String alias) {
        return partials.component(alias, PhpArray.EMPTY);
    }

    @Override
    public void setPageValue(String name, @Nullable Object value) {
        page.setProperty(name, value);
    }

    @Override
    public Optional<String> pageUrl(String name, PhpArray given) {
        return Optional.ofNullable(links.page(name, given, true));
    }

    @Override
    public String url(String path) {
        return links.to(path);
    }

    @Override
    public @Nullable Object attachment(@Nullable Object stored) {
        return AttachmentObject.of(stored, this);
    }

    public Input input() {
        return exchange.input();
    }

    @Override
    public Execution execution() {
        return rendering.execution();
    }

    public Rendering rendering() {
        return rendering;
    }

    public Links links() {
        return links;
    }

    public Partials partials() {
        return partials;
    }

    public InjectedAssets assets() {
        return assets;
    }

    public PageCycle cycle() {
        return cycle;
    }

    PhpArray parameters() {
        return parameters;
    }

    Components components() {
        return components;
    }

    TemplateObject page() {
        return page;
    }

    @Override
    public PhpArray queryFields() {
        return input().query();
    }

    @Nullable TemplateObject layout() {
        return layout;
    }
}
