package dev.solstice.render.markup;

import dev.solstice.render.PageRun;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.date.Strftime;
import dev.solstice.value.format.Html;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code form_*} functions that print a field. Their attributes come in Winter's order. */
final class FieldFunctions {
    private static final Set<String> TYPES_WITHOUT_VALUE = Set.of("file", "password", "checkbox", "radio");
    private static final int ANY_YEAR = 2000;

    private FieldFunctions() {}

    static void addTo(Builtins functions) {
        for (String type : List.of("text", "hidden", "email", "url", "number")) {
            functions.add(
                    "form_" + type + "(name, value?, options?)",
                    Safety.HTML,
                    call -> input(call, type, call.string(0), call.get(1), call.arrayOrEmpty(2)));
        }
        for (String type : List.of("password", "file")) {
            functions.add(
                    "form_" + type + "(name, options?)",
                    Safety.HTML,
                    call -> input(call, type, call.string(0), null, call.arrayOrEmpty(1)));
        }
        for (String type : List.of("submit", "reset")) {
            functions.add(
                    "form_" + type + "(value?, options?)",
                    Safety.HTML,
                    call -> input(call, type, "", call.get(0), call.arrayOrEmpty(1)));
        }
        for (String type : List.of("checkbox", "radio")) {
            functions.add(
                    "form_" + type + "(name, value?, checked?, options?)", Safety.HTML, call -> checkable(call, type));
        }
        functions.add(
                "form_input(type, name?, value?, options?)",
                Safety.HTML,
                call -> input(call, call.string(0), call.string(1), call.get(2), call.arrayOrEmpty(3)));
        functions.add(
                "form_image(url, name?, attributes?)",
                Safety.HTML,
                call -> input(
                        call,
                        "image",
                        call.string(1),
                        null,
                        call.arrayOrEmpty(2)
                                .with("src", PageRun.of(call).links().asset(call.string(0)))));
        functions.add("form_label(name, value?, options?)", Safety.HTML, FieldFunctions::label);
        functions.add("form_textarea(name, value?, options?)", Safety.HTML, FieldFunctions::textarea);
        functions.add("form_button(value?, options?)", Safety.PRE_ESCAPED, FieldFunctions::button);
        functions.add(
                "form_select(name, list?, selected?, options?)",
                Safety.HTML,
                call -> select(call, call.arrayOrEmpty(1), 2));
        functions.add(
                "form_select_range(name, begin, end, selected?, options?)",
                Safety.HTML,
                call -> select(call, range(call, call.get(1), call.get(2)), 3));
        functions.add(
                "form_select_year(name, begin?, end?, selected?, options?)",
                Safety.HTML,
                call -> select(
                        call,
                        range(call, (long) call.integer(1, 1900), (long)
                                call.integer(2, call.execution().now().getYear())),
                        3));
        functions.add(
                "form_select_month(name, selected?, options?, format?)",
                Safety.HTML,
                call -> select(call, months(call), 1));
    }

    private static PhpArray named(String name, PhpArray options) {
        return options.get("name") == null ? options.with("name", name.isEmpty() ? null : name) : options;
    }

    private static String input(Call call, String type, String name, @Nullable Object value, PhpArray options) {
        PhpArray.Builder attributes = named(name, options).toBuilder()
                .put("type", type)
                .put("id", FormState.of(call).idOf(name, options));
        if (!TYPES_WITHOUT_VALUE.contains(type)) {
            Object shown = FormState.of(call).valueOf(name, value);
            attributes.put("value", shown == null ? null : Values.toText(shown));
        }
        return "<input"
                + Html.attributes(attributes.build().filter(attribute -> !Objects.equals(attribute.value(), false)))
                + ">";
    }

    /** Winter 1.2 prints no value for these. A theme that needs one passes it among the options. */
    private static String checkable(Call call, String type) {
        Object stored = FormState.of(call).valueOf(call.string(0), null);
        boolean checked = call.bool(2, false);
        if (stored != null) {
            boolean byValue = type.equals("radio") || stored instanceof PhpArray;
            checked = byValue ? isAmong(call.string(1, "1"), stored) : Values.isTrue(stored);
        }
        PhpArray options = call.arrayOrEmpty(3);
        return input(call, type, call.string(0), null, checked ? options.with("checked", "checked") : options);
    }

    private static String label(Call call) {
        String name = call.string(0);
        FormState.of(call).label(name);
        String text = call.bool(1, false)
                ? call.string(1)
                : Arrays.stream(name.split("[_ ]", -1)).map(Texts::upperFirst).collect(Collectors.joining(" "));
        return "<label for=\"" + Html.escapeOnce(name) + "\"" + Html.attributes(call.arrayOrEmpty(2)) + ">"
                + Html.escapeOnce(text) + "</label>";
    }

    private static String textarea(Call call) {
        PhpArray options = named(call.string(0), call.arrayOrEmpty(2));
        String[] size = Values.toText(options.get("size")).split("x", 2);
        PhpArray attributes = options.toBuilder()
                .put("size", null)
                .put("cols", size.length == 2 ? size[0] : DotPath.get(options, "cols", 50L))
                .put("rows", size.length == 2 ? size[1] : DotPath.get(options, "rows", 10L))
                .put("id", FormState.of(call).idOf(call.string(0), options))
                .build();
        return "<textarea" + Html.attributes(attributes) + ">"
                + Html.escapeOnce(Values.toText(FormState.of(call).valueOf(call.string(0), call.get(1))))
                + "</textarea>";
    }

    private static String button(Call call) {
        PhpArray options = call.arrayOrEmpty(1);
        return "<button" + Html.attributes(options.containsKey("type") ? options : options.with("type", "button")) + ">"
                + call.string(0) + "</button>";
    }

    /** The selected value is the argument at {@code selectedAt}, and the options come after it. */
    private static String select(Call call, PhpArray choices, int selectedAt) {
        String name = call.string(0);
        PhpArray options = call.arrayOrEmpty(selectedAt + 1);
        PhpArray all = options.containsKey("emptyOption")
                ? (PhpArray) Arithmetic.add(PhpArray.EMPTY.with("", options.get("emptyOption")), choices)
                : choices;
        return "<select"
                + Html.attributes(
                        named(name, options.with("id", FormState.of(call).idOf(name, options)))) + ">"
                + options(all, FormState.of(call).valueOf(name, call.get(selectedAt))) + "</select>";
    }

    private static String options(PhpArray choices, @Nullable Object selected) {
        StringBuilder html = new StringBuilder();
        for (PhpArray.Entry choice : choices) {
            String key = Html.escapeOnce(choice.key().toString());
            if (choice.value() instanceof PhpArray group) {
                html.append("<optgroup label=\"" + key + "\">" + options(group, selected) + "</optgroup>");
            } else {
                String mark = isAmong(choice.key().toString(), selected) ? " selected=\"selected\"" : "";
                html.append("<option value=\"" + key + "\"" + mark + ">"
                        + Html.escapeOnce(Values.toText(choice.value())) + "</option>");
            }
        }
        return html.toString();
    }

    private static boolean isAmong(String value, @Nullable Object selected) {
        return Values.wrap(selected).values().stream().map(Values::toText).anyMatch(value::equals);
    }

    private static PhpArray range(Call call, @Nullable Object begin, @Nullable Object end) {
        PhpArray.Builder choices = PhpArray.builder();
        ArrayOps.range(begin, end, 1L, call.budget()).values().forEach(value -> choices.put(value, value));
        return choices.build();
    }

    private static PhpArray months(Call call) {
        Strftime strftime = Strftime.of(call.execution());
        String format = call.string(3, "%B");
        // Reading the clock would shorten the page's time in the cache, and month names do not need it.
        int year = format.matches("%[Bbhm]") ? ANY_YEAR : call.execution().now().getYear();
        PhpArray.Builder choices = PhpArray.builder();
        for (Month month : Month.values()) {
            ZonedDateTime start =
                    LocalDate.of(year, month, 1).atStartOfDay(call.execution().zone());
            choices.put((long) month.getValue(), call.budget().charge(strftime.format(start, format)));
        }
        return choices.build();
    }
}
