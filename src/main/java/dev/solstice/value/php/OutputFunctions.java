package dev.solstice.value.php;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.Exit;
import dev.solstice.value.Floats;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.format.Sprintf;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PHP's functions that print. */
final class OutputFunctions {
    private OutputFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("printf(format, ...values)", call -> printFormatted(call, call.rest(1)));
        functions.add(
                "vprintf(format, values)",
                call -> printFormatted(call, call.array(1).toList()));
        functions.add("print_r(value, return?)", call -> printOrReturn(call, readable(call.get(0), "", call.budget())));
        functions.add(
                "var_export(value, return?)", call -> printOrReturn(call, source(call.get(0), "", call.budget())));
        functions.add("var_dump(value, ...values)", call -> {
            call.rest(0).forEach(entry -> call.execution().echo().write(typed(entry.value(), "", call.budget())));
            return null;
        });
        functions.add("ob_start(ignored callback?, ignored chunk_size?, ignored flags?)", call -> {
            call.execution().echo().startBuffer();
            return true;
        });
        functions.add(
                "ob_get_clean()",
                call -> requireNonNullElse((Object) call.execution().echo().endBuffer(), false));
        functions.add("ob_end_clean()", call -> call.execution().echo().endBuffer() != null);
        functions.add("exit(status?)", call -> {
            call.execution().echo().write(call.get(0) instanceof Long ? "" : call.string(0));
            throw new Exit();
        });
    }

    private static long printFormatted(Call call, PhpArray values) {
        String text = Sprintf.format(call.string(0), values, call.budget());
        call.execution().echo().write(text);
        return Bytes.raw(text).length();
    }

    private static Object printOrReturn(Call call, String text) {
        if (call.bool(1, false)) {
            return text;
        }
        call.execution().echo().write(text);
        return true;
    }

    private static String readable(@Nullable Object value, String indent, Budget budget) {
        if (!(value instanceof PhpArray || value instanceof PhpObject)) {
            return Values.toText(value);
        }
        String title = value instanceof PhpObject object ? object.className() + " Object" : "Array";
        String lines = lines(
                value,
                budget,
                entry -> indent + "    [" + entry.key() + "] => " + readable(entry.value(), indent + "        ", budget)
                        + "\n");
        return title + "\n" + indent + "(\n" + lines + indent + ")\n";
    }

    private static String source(@Nullable Object value, String indent, Budget budget) {
        if (value instanceof PhpArray || value instanceof PhpObject) {
            String lines = lines(
                    value,
                    budget,
                    entry -> indent + "  " + source(entry.key(), "", budget) + " => "
                            + source(entry.value(), indent + "  ", budget) + ",\n");
            return (indent.isEmpty() ? "" : "\n" + indent) + "array (\n" + lines + indent + ")";
        }
        if (value instanceof Double real) {
            return Floats.shortest(real).replaceFirst("^-?\\d++$", "$0.0");
        }
        return Values.isText(value)
                ? "'" + Values.toText(value).replaceAll("['\\\\]", "\\\\$0") + "'"
                : value == null ? "NULL" : value instanceof Boolean ? value.toString() : Values.toText(value);
    }

    private static String typed(@Nullable Object value, String indent, Budget budget) {
        if (value instanceof PhpArray || value instanceof PhpObject) {
            String title = value instanceof PhpArray array
                    ? "array(" + array.size() + ")"
                    : "object(" + Values.typeName(value) + ")";
            String lines = lines(
                    value,
                    budget,
                    entry -> indent + "  [" + source(entry.key(), "", budget).replace('\'', '"') + "]=>\n"
                            + typed(entry.value(), indent + "  ", budget));
            return indent + title + " {\n" + lines + indent + "}\n";
        }
        String shown = Values.isText(value)
                ? "string(" + Bytes.raw(value + "").length() + ") \"" + value + "\""
                : Values.typeName(value) + "(" + source(value, "", budget).replaceFirst("\\.0$", "") + ")";
        return indent + (value == null ? "NULL" : shown) + "\n";
    }

    private static String lines(Object container, Budget budget, Function<PhpArray.Entry, String> line) {
        PhpArray entries = container instanceof PhpObject object ? object.export() : Values.wrap(container);
        return entries.stream().map(line).map(budget::charge).collect(Collectors.joining());
    }
}
