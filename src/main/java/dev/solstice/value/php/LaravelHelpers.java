package dev.solstice.value.php;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.DotPath;
import dev.solstice.value.Markup;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Markdown;
import dev.solstice.value.library.Helpers;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** {@code Str}, {@code Arr} and {@code Html}, which are Twig's helper functions under other names, and Laravel's global helpers. */
final class LaravelHelpers {
    private static final List<String> GLOBAL = List.of(
            "str_after",
            "str_after_last",
            "str_ascii",
            "str_before_last",
            "str_contains_all",
            "str_is_uuid",
            "str_ordinal",
            "str_plural_studly",
            "str_before",
            "str_finish",
            "str_is",
            "str_limit",
            "str_plural",
            "str_random",
            "str_singular",
            "str_slug",
            "str_start",
            "str_replace_first",
            "str_replace_last",
            "str_replace_array",
            "array_accessible",
            "array_add",
            "array_build",
            "array_has_any",
            "array_shuffle",
            "array_sort_recursive",
            "array_collapse",
            "array_divide",
            "array_dot",
            "array_except",
            "array_first",
            "array_flatten",
            "array_get",
            "array_has",
            "array_last",
            "array_only",
            "array_pluck",
            "array_prepend",
            "array_sort",
            "array_where",
            "array_wrap");
    private static final Map<String, String> RENAMED = Map.of(
            "camel_case",
            "str_camel",
            "snake_case",
            "str_snake",
            "kebab_case",
            "str_kebab",
            "studly_case",
            "str_studly",
            "title_case",
            "str_title",
            "starts_with",
            "str_starts_with",
            "ends_with",
            "str_ends_with",
            "str_limit_words",
            "str_words",
            "is_json",
            "str_is_json",
            "is_associative",
            "array_is_assoc");

    private LaravelHelpers() {}

    static void addTo(Builtins functions, Consumer<PhpClass> classes) {
        Builtins helpers = new Builtins();
        Helpers.addTo(helpers);
        addChanging(helpers);
        PhpClass str = helpers.asClass("Str", "str_");
        Methods<Stringable> fluent = StringableMethods.of(str, functions);
        classes.accept(str.method("of(string)", call -> Stringable.of(call.string(0), fluent, call)));
        classes.accept(new PhpClass("Stringable")
                .constructor("value?", call -> Stringable.of(call.string(0), fluent, call))
                .instances(fluent));
        functions.add("str(string)", call -> str.call("of", call));
        classes.accept(helpers.asClass("Arr", "array_"));
        classes.accept(helpers.asClass("Html", "html_"));
        classes.accept(new PhpClass("Markdown")
                .method("parse(text)", call -> Markdown.toHtml(call.string(0)))
                .method("parseSafe(text)", call -> Markdown.toHtmlWithoutIndentedCode(call.string(0)))
                .method("parseClean(text)", call -> Markdown.toHtmlWithoutRawTextTags(call.string(0)))
                .method("parseLine(text)", call -> Markdown.toInlineHtml(call.string(0))));

        Stream.concat(GLOBAL.stream(), Stream.of("array_set", "array_forget", "array_pull"))
                .forEach(name -> functions.alias(name, helpers, name));
        RENAMED.forEach((name, original) -> functions.alias(name, helpers, original));
        // Winter gives the parameters of these two other names than Arr does.
        functions.add(
                "array_random(array, num?)",
                requireNonNull(helpers.find("array_random")).body());
        functions.add(
                "array_undot(dotArray)",
                requireNonNull(helpers.find("array_undot")).body());
        DataHelpers.addTo(functions);
        addValueHelpers(functions);
    }

    private static void addValueHelpers(Builtins functions) {
        functions.add("e(value, doubleEncode?)", call -> {
            if (call.get(0) instanceof Markup) {
                return call.string(0);
            }
            return call.bool(1, false) ? Html.escape(call.string(0)) : Html.escapeOnce(call.string(0));
        });
        functions.add(
                "head(array)",
                call -> call.array(0).isEmpty() ? (Object) false : call.array(0).first());
        functions.add(
                "last(array)",
                call -> call.array(0).isEmpty() ? (Object) false : call.array(0).last());
        functions.add("blank(value)", call -> Values.isBlank(call.get(0)));
        functions.add("filled(value)", call -> !Values.isBlank(call.get(0)));
        functions.add(
                "value(value, ...args)",
                call -> call.get(0) instanceof PhpClosure closure
                        ? closure.invoke(call.rest(1).values().toArray())
                        : call.get(0));
        functions.add("optional(value?, callback?)", call -> {
            if (call.has(1)) {
                return call.has(0) ? call.closure(1).invoke(call.get(0)) : null;
            }
            return call.has(0) ? call.get(0) : new Nothing();
        });
        functions.add("tap(value, callback)", call -> {
            call.closure(1).invoke(call.get(0));
            return call.get(0);
        });
        functions.add(
                "with(value, callback?)", call -> call.has(1) ? call.closure(1).invoke(call.get(0)) : call.get(0));
        functions.add("transform(value, callback, default?)", call -> {
            if (!Values.isBlank(call.get(0))) {
                return call.closure(1).invoke(call.get(0));
            }
            return call.get(2) instanceof PhpClosure fallback ? fallback.invoke(call.get(0)) : call.get(2);
        });
        functions.add("class_basename(class)", call -> {
            String name = call.get(0) instanceof PhpObject object ? object.className() : call.string(0);
            return name.substring(Math.max(name.lastIndexOf('\\'), name.lastIndexOf('/')) + 1);
        });
    }

    private static void addChanging(Builtins helpers) {
        helpers.add("array_set(&array, key, value)", call -> {
            call.set(
                    0,
                    call.has(1)
                            ? DotPath.with(call.arrayOrEmpty(0), call.string(1), call.get(2))
                            : Values.wrap(call.get(2)));
            return call.get(0);
        });
        helpers.add("array_forget(&array, keys)", call -> {
            call.strings(1).forEach(key -> call.set(0, DotPath.without(call.array(0), key)));
            return null;
        });
        helpers.add("array_pull(&array, key, default?)", call -> {
            Object value = DotPath.has(call.array(0), call.string(1))
                    ? DotPath.get(call.array(0), call.string(1), null)
                    : call.resolve(2);
            call.set(0, DotPath.without(call.array(0), call.string(1)));
            return value;
        });
    }

    /** What {@code optional(null)} gives: every member of it is null. */
    private record Nothing() implements PhpObject {
        @Override
        public String className() {
            return "Optional";
        }

        @Override
        public Builtin.Body method(String name) {
            return call -> null;
        }
    }
}
