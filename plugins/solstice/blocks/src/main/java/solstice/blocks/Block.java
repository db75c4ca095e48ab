package solstice.blocks;

import dev.solstice.render.component.PageContext;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definition has {@code name}, {@code description}, {@code icon}, {@code tags}, {@code permissions}, {@code fields} and {@code config}. */
record Block(String code, ThemeTemplate template, PhpArray definition) {
    static final String GROUP = "_group";
    static final String CONFIG = "_config";

    /** A file that is broken is a block all the same, so that using it shows its error. */
    static Block of(String code, ThemeTemplate template) {
        try {
            return new Block(
                    code,
                    template,
                    template.kind() == TemplateKind.SECTION ? Schemas.definitionOf(template) : template.definition());
        } catch (TemplateException broken) {
            return new Block(code, template, PhpArray.EMPTY);
        }
    }

    /** A setting that is a list, or names with commas between them. */
    static List<String> names(@Nullable Object setting) {
        return Values.wrap(setting).values().stream()
                .flatMap(name -> Stream.of(Values.toText(name).split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Whether {@code allow} or {@code ignore} names it: in a list, under {@code blocks}, or by one of its {@code tags}. */
    boolean isNamedBy(@Nullable Object rule) {
        if (rule instanceof PhpArray parts && !parts.isList()) {
            return names(parts.get("blocks")).contains(code)
                    || !Collections.disjoint(names(parts.get("tags")), names(definition.get("tags")));
        }
        return names(rule).contains(code);
    }

    /** As a group of a repeater. Its {@code config} is a folded form that is stored as JSON, as Winter stores it. */
    PhpArray asGroup() {
        PhpArray fields = Values.wrap(definition.get("fields"));
        PhpArray options = PhpArray.copyOf(
                        Map.of("type", "nestedform", "label", "Options", "json", true, "collapsed", true))
                .with("form", PhpArray.EMPTY.with("fields", definition.get("config")));
        return definition.with(
                "fields", Values.isTrue(definition.get("config")) ? fields.with(CONFIG, options) : fields);
    }

    String render(PageContext page, PhpArray stored) {
        if (definition.isEmpty()) {
            template.errors().stream().findFirst().ifPresent(problem -> {
                throw new TemplateException(problem);
            });
        }
        PhpArray data = stored.without(GROUP).without(CONFIG);
        return page.render(
                template,
                template.kind() == TemplateKind.SECTION
                        ? PhpArray.EMPTY.with("section", Schemas.values(definition, data))
                        : data.with("data", data)
                                .with(
                                        "config",
                                        defaults(definition.get("config")).withAll(configOf(stored.get(CONFIG)))));
    }

    static PhpArray defaults(@Nullable Object fields) {
        return Values.wrap(fields).map(field -> DotPath.get(field.value(), "default", null));
    }

    private static PhpArray configOf(@Nullable Object stored) {
        return stored instanceof String json
                ? (Json.isValid(json) && json.strip().startsWith("{") ? Json.decodeOwn(json) : PhpArray.EMPTY)
                : Values.wrap(stored);
    }
}
