package dev.solstice.render;

import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.runtime.TemplateLoader;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders partials: the theme's, with their own code and components, and those of components. */
public final class Partials implements TemplateLoader {
    /** Only a theme's own partial has a {@code template}, and only a component's has an {@code owner}. */
    private record Found(
            Template markup,
            @Nullable ThemeTemplate template,
            @Nullable ComponentInstance owner) {}

    private record Entered(Part part, PhpArray variables) {}

    private final PageRun run;
    private int componentsRendered;
    private String wanted = "";
    private @Nullable Entered entered;

    Partials(PageRun run) {
        this.run = run;
    }

    /** Writes a partial to the output. */
    public void display(String name, PhpArray arguments) {
        display(require(name), arguments, false);
    }

    public String capture(String name, PhpArray arguments) {
        return run.rendering().capture(() -> display(name, arguments));
    }

    String capture(ThemeTemplate partial, PhpArray arguments) {
        return run.rendering().capture(() -> display(new Found(partial.markup(), partial, null), arguments, false));
    }

    /** The function {@code partial(name, parameters, throwException)}, which gives false for one that is missing. */
    public Object capture(Call call, boolean throwsByDefault) {
        return call.coercedBool(2, throwsByDefault) || lookUp(call.string(0)) != null
                ? capture(call.string(0), call.arrayOrEmpty(1))
                : (Object) false;
    }

    /** October's {@code ajaxPartial}: a partial that can have handlers, and can update itself. */
    public void displayForAjax(String name, PhpArray arguments) {
        run.rendering().write("<div data-ajax-partial=\"" + Html.escape(name) + "\">");
        display(require(name), arguments, name.equals(wanted));
        run.rendering().write("</div>");
    }

    /** Nothing comes of a component that is not on the page, or that has no default partial. */
    public String component(String alias, PhpArray properties) {
        ComponentInstance component = run.components().find(alias).orElse(null);
        if (component == null) {
            return "";
        }
        return component.beforeRender(properties, ++componentsRendered).orElseGet(() -> {
            Found found = ofComponent(component, "default");
            return found == null ? "" : run.rendering().capture(() -> display(found, PhpArray.EMPTY, false));
        });
    }

    /** The function {@code content(name, parameters)}. Null if there is no such file. */
    public @Nullable String content(String name, PhpArray arguments) {
        ThemeTemplate content = run.theme().template(TemplateKind.CONTENT, name);
        return content == null
                ? null
                : BracketText.fill(content.html(), arguments, run.execution().budget());
    }

    /** Renders the page to find an {@code ajaxPartial} in it, then carries on with that partial's variables and components. */
    Optional<Part> enter(String name, Runnable page) {
        wanted = name;
        page.run();
        wanted = "";
        return Optional.ofNullable(entered).map(found -> {
            run.setVariables(found.variables());
            run.components().inPartials().push(found.part().components());
            return found.part();
        });
    }

    private void display(Found found, PhpArray arguments, boolean isWanted) {
        Components components = run.components();
        PhpArray outerVariables = run.variables();
        ComponentInstance outerOwner = components.current();
        Map<String, ComponentInstance> own = new LinkedHashMap<>();
        run.execution().budget().hold(outerVariables);
        run.setVariables(outerVariables.withAll(arguments));
        components.inPartials().push(own);
        try {
            if (found.owner() != null) {
                components.setCurrent(found.owner());
                run.setVariable("__SELF__", found.owner());
            }
            if (found.template() != null && (isWanted || found.template().hasLogic())) {
                start(found.template(), own, isWanted);
            }
            run.rendering().display(found.markup(), Variables.Scoping.SEALED, run.variables());
        } finally {
            components.inPartials().pop();
            components.setCurrent(outerOwner);
            run.setVariables(outerVariables);
        }
    }

    /** As in Winter, a partial cannot end the page: what its functions and components give back is dropped. */
    private void start(ThemeTemplate template, Map<String, ComponentInstance> own, boolean isWanted) {
        Part part = new Part(run.instantiate(template), own);
        if (isWanted && entered == null) {
            entered = new Entered(part, run.variables());
        }
        run.components().addDeclared(template, own);
        part.call("onStart");
        List.copyOf(own.values()).forEach(ComponentInstance::run);
        part.call("onEnd");
    }

    private Found require(String name) {
        Found found = lookUp(name);
        if (found == null) {
            throw new PhpError(describeMissing(name));
        }
        return found;
    }

    private @Nullable Found lookUp(String name) {
        if (!isComponents(name)) {
            return ofTheme(name, null);
        }
        String[] aliasAndName = name.replaceFirst("^@", "::").split("::", 2);
        ComponentInstance current = run.components().current();
        Stream<ComponentInstance> owners = !aliasAndName[0].isEmpty()
                ? run.components().find(aliasAndName[0]).stream()
                : current != null ? Stream.of(current) : run.components().all();
        return owners.map(owner -> ofComponent(owner, aliasAndName[1]))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The theme overrides a component's partial with one in a folder named after its alias. */
    private @Nullable Found ofComponent(ComponentInstance owner, String name) {
        Found override = ofTheme(Texts.lower(owner.alias()) + "/" + name, owner);
        override = override != null ? override : ofTheme(owner.alias() + "/" + name, owner);
        Template bundled = run.exchange().services().components().partial(owner.type(), name);
        return override != null || bundled == null ? override : new Found(bundled, null, owner);
    }

    private @Nullable Found ofTheme(String name, @Nullable ComponentInstance owner) {
        ThemeTemplate template = run.theme().template(TemplateKind.PARTIAL, name);
        return template == null ? null : new Found(template.markup(), template, owner);
    }

    /** Whether the name is written {@code alias::name} or {@code @name}. */
    public static boolean isComponents(String name) {
        return name.startsWith("@") || name.contains("::");
    }

    @Override
    public @Nullable Template find(String name) {
        Found found = lookUp(name);
        return found == null ? null : found.markup();
    }

    @Override
    public String describeMissing(String name) {
        return isComponents(name)
                ? "no component on the page has the partial \"" + Texts.abbreviate(name) + "\""
                : run.theme().describeMissing(TemplateKind.PARTIAL, name);
    }
}
