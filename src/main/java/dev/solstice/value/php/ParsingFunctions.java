package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that take a string apart: {@code str_getcsv}, {@code strtok} and {@code version_compare}. */
final class ParsingFunctions {
    private static final Pattern VERSION_PART = Pattern.compile("\\d++|[A-Za-z]++");

    /** The stages of a release, from early to late, by how they start. A number stands at "#". */
    private static final List<String> STAGES = List.of("dev", "a", "b", "rc", "#", "p");

    /** What {@code strtok} has yet to read. */
    private static final class Tokenizer implements ValueHolder {
        String text = "";
        int at;

        @Override
        public void forEachValue(Consumer<@Nullable Object> visitor) {
            visitor.accept(text);
        }
    }

    private ParsingFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "str_getcsv(string, separator?, enclosure?, escape?)",
                call -> new CsvLine(
                                call.string(0),
                                character(call, 1, ','),
                                character(call, 2, '"'),
                                call.coercedString(3, "\\"))
                        .fields(call.budget()));
        functions.add("sscanf(string, format, &...vars)", ParsingFunctions::scan);
        functions.add("strtok(string, token?)", ParsingFunctions::nextToken);
        functions.add("version_compare(version1, version2, operator?)", ParsingFunctions::compareVersions);
    }

    private static char character(Call call, int index, char fallback) {
        return call.string(index).isEmpty() ? fallback : call.string(index).charAt(0);
    }

    private static @Nullable Object scan(Call call) {
        PhpArray values = Sscanf.scan(call.string(0), call.string(1), call.budget());
        if (call.count() == 2) {
            return call.string(0).isEmpty() ? null : values;
        }
        if (call.count() - 2 != values.size()) {
            throw call.invalid("needs as many variables as its format has conversions");
        }
        List<Object> found = values.values().stream().filter(Objects::nonNull).toList();
        IntStream.range(0, found.size()).forEach(index -> call.set(index + 2, found.get(index)));
        return call.string(0).isEmpty() ? -1L : (long) found.size();
    }

    /** With one argument, it goes on in the string of the call before. */
    private static Object nextToken(Call call) {
        Tokenizer state = call.execution().state(Tokenizer.class, () -> {
            Tokenizer tokenizer = new Tokenizer();
            call.budget().keep(tokenizer);
            return tokenizer;
        });
        if (call.has(1)) {
            state.text = Bytes.raw(call.string(0));
            state.at = 0;
        }
        BitSet separators = new BitSet();
        Bytes.raw(call.string(call.has(1) ? 1 : 0)).chars().forEach(separators::set);
        int start = state.at;
        while (start < state.text.length() && separators.get(state.text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < state.text.length() && !separators.get(state.text.charAt(end))) {
            end++;
        }
        state.at = Math.min(end + 1, state.text.length());
        return start == end ? (Object) false : Bytes.text(state.text.substring(start, end));
    }

    private static Object compareVersions(Call call) {
        int order = compareVersions(call.string(0), call.string(1));
        return switch (call.string(2)) {
            case "" -> (long) order;
            case "<", "lt" -> order < 0;
            case "<=", "le" -> order <= 0;
            case ">", "gt" -> order > 0;
            case ">=", "ge" -> order >= 0;
            case "==", "eq" -> order == 0;
            case "!=", "<>", "ne" -> order != 0;
            default -> throw call.invalid("needs a comparison operator as argument 3");
        };
    }

    private static int compareVersions(String left, String right) {
        Matcher a = VERSION_PART.matcher(left);
        Matcher b = VERSION_PART.matcher(right);
        int order = 0;
        while (order == 0) {
            String first = a.find() ? a.group() : "";
            String second = b.find() ? b.group() : "";
            if (first.isEmpty() && second.isEmpty()) {
                break;
            }
            order = Integer.compare(stage(first), stage(second));
            order = order != 0 ? order : Long.compare(number(first), number(second));
        }
        return order;
    }

    private static int stage(String part) {
        String name = part.isEmpty() || Character.isDigit(part.charAt(0)) ? "#" : Texts.lower(part);
        return IntStream.range(0, STAGES.size())
                .filter(stage -> name.startsWith(STAGES.get(stage)))
                .findFirst()
                .orElse(-1);
    }

    /** A missing part comes before 0, so 1.0 is older than 1.0.0. */
    private static long number(String part) {
        return part.isEmpty() ? -1 : Values.toLong(part);
    }
}
