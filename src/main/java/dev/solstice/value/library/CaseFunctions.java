package dev.solstice.value.library;

import static dev.solstice.value.Safety.INHERITED;
import static dev.solstice.value.Safety.LITERAL;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code str_*} functions that change the case or form of words. */
final class CaseFunctions {
    private static final Pattern WORD_BREAK = Pattern.compile("[-_ ]+");
    private static final Pattern BEFORE_CAPITAL = Pattern.compile("(?<=.)(?=\\p{Lu})");
    private static final Pattern BEFORE_ASCII_CAPITAL = Pattern.compile("(?<=.)(?=[A-Z])");
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");

    private CaseFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("str_lower(value)", INHERITED, call -> Texts.lower(call.string(0)));
        functions.add("str_upper(value)", INHERITED, call -> Texts.upper(call.string(0)));
        functions.add("str_title(value)", INHERITED, call -> Texts.title(call.string(0)));
        functions.add("str_ucfirst(string)", INHERITED, call -> Texts.upperFirst(call.string(0)));
        functions.add("str_lcfirst(string)", INHERITED, call -> Texts.lowerFirst(call.string(0)));
        functions.add(
                "str_ucsplit(string)",
                call -> PhpArray.listOf(BEFORE_CAPITAL
                        .splitAsStream(call.string(0))
                        .filter(word -> !word.isEmpty())
                        .toList()));
        functions.add("str_studly(value)", INHERITED, call -> studly(call.string(0)));
        functions.add("str_camel(value)", INHERITED, call -> Texts.lowerFirst(studly(call.string(0))));
        functions.add(
                "str_snake(value, delimiter?)",
                INHERITED,
                call -> snake(call.string(0), call.coercedString(1, "_"), call.budget()));
        functions.add("str_kebab(value)", INHERITED, call -> snake(call.string(0), "-", call.budget()));
        functions.add("str_headline(value)", INHERITED, call -> headline(call.string(0)));
        functions.add("str_ascii(value, language?)", LITERAL, call -> Slugs.ascii(call.string(0), language(call, 1)));
        functions.add("str_slug(title, separator?, language?, dictionary?)", INHERITED, CaseFunctions::slug);
        functions.add("str_singular(value)", INHERITED, call -> Inflector.singular(call.string(0)));
        functions.add("str_plural(value, count?)", INHERITED, CaseFunctions::plural);
        functions.add("str_plural_studly(value, count?)", INHERITED, CaseFunctions::pluralStudly);
        functions.add(
                "str_ordinal(number)",
                INHERITED,
                call -> call.string(0) + DateFormat.ordinalSuffix(call.integer(0, 0)));
    }

    private static String studly(String text) {
        return WORD_BREAK.splitAsStream(text).map(Texts::upperFirst).collect(Collectors.joining());
    }

    private static String snake(String text, String delimiter, Budget budget) {
        String joined = WHITESPACE.splitAsStream(text).map(Texts::upperFirst).collect(Collectors.joining());
        return Texts.lower(Texts.join(List.of(BEFORE_ASCII_CAPITAL.split(joined, -1)), delimiter, budget));
    }

    private static String headline(String text) {
        String spaced = text.contains(" ") ? text : BEFORE_CAPITAL.matcher(text).replaceAll(" ");
        return WORD_BREAK
                .splitAsStream(spaced)
                .filter(word -> !word.isEmpty())
                .map(Texts::title)
                .collect(Collectors.joining(" "));
    }

    private static String slug(Call call) {
        PhpArray dictionary = call.has(3) ? call.array(3) : Slugs.DEFAULT_DICTIONARY;
        return Slugs.slug(call.string(0), call.coercedString(1, "-"), language(call, 2), dictionary, call.budget());
    }

    /** English, unless the argument is given. A null that is given means no language. */
    private static String language(Call call, int index) {
        return call.isGiven(index) ? call.string(index) : "en";
    }

    private static String plural(Call call) {
        return isOne(call) ? call.string(0) : Inflector.plural(call.string(0));
    }

    private static String pluralStudly(Call call) {
        String[] words = BEFORE_ASCII_CAPITAL.split(call.string(0), -1);
        if (!isOne(call)) {
            words[words.length - 1] = Inflector.plural(words[words.length - 1]);
        }
        return String.join("", words);
    }

    private static boolean isOne(Call call) {
        PhpArray items = Values.items(call.get(1));
        return (items != null ? items.size() : Math.abs(call.integer(1, 2))) == 1;
    }
}
