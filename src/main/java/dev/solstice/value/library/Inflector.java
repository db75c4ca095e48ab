package dev.solstice.value.library;

import dev.solstice.value.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** English plurals. */
public final class Inflector {
    private static final Set<String> UNCOUNTABLE =
            Set.of(("advice aircraft art audio baggage bison butter cattle chassis clothing coal"
                            + " compensation cotton deer education emoji equipment evidence feedback firmware fish flour food furniture gold"
                            + " hardware homework information jeans knowledge leather love luggage management metadata money moose music news"
                            + " nutrition offspring oil patience police rain recommended related research rice salmon sand scissors series"
                            + " sheep silk soap software species staff sugar swine talent traffic travel trousers trout tuna weather wheat wood wool")
                    .split(" "));

    /** Whole words that follow no rule, as singular and plural. */
    private static final List<List<String>> IRREGULAR = Arrays.stream(
                    ("atlas:atlases axis:axes brother:brothers cache:caches cactus:cacti cafe:cafes canvas:canvases"
                                    + " cookie:cookies criterion:criteria curriculum:curricula datum:data demo:demos focus:foci foot:feet fungus:fungi gas:gases genus:genera goose:geese"
                                    + " human:humans german:germans index:indices lens:lenses louse:lice matrix:matrices medium:media mouse:mice movie:movies niche:niches ox:oxen"
                                    + " phenomenon:phenomena pie:pies quiz:quizzes radius:radii stimulus:stimuli syllabus:syllabi tie:ties tooth:teeth vertex:vertices virus:viri"
                                    + " zombie:zombies brownie:brownies calorie:calories selfie:selfies smoothie:smoothies")
                            .split(" "))
            .map(pair -> List.of(pair.split(":")))
            .toList();

    private record Rule(Pattern ending, String replacement) {
        Rule(String ending, String replacement) {
            this(Pattern.compile("(?:" + ending + ")$"), replacement);
        }
    }

    private static final List<Rule> TO_PLURAL = List.of(
            new Rule("person", "people"),
            new Rule("child", "children"),
            new Rule("man", "men"),
            new Rule("(kni|wi|li)fe", "$1ves"),
            new Rule("([lr]|lea|loa|thie)f", "$1ves"),
            new Rule("(her|potat|tomat|ech|volcan|buffal)o", "$1oes"),
            new Rule("([^aeiou]|qu)y", "$1ies"),
            new Rule("sis", "ses"),
            new Rule("([ti])um", "$1a"),
            new Rule("(x|ch|sh|ss|us|alias)", "$1es"),
            new Rule("(s|people|children)", "$1"),
            new Rule("([\\p{L}\\d])", "$1s"));

    private static final List<Rule> TO_SINGULAR = List.of(
            new Rule("people", "person"),
            new Rule("children", "child"),
            new Rule("men", "man"),
            new Rule("(kni|wi|\\bli)ves", "$1fe"),
            new Rule("(l|ar|lea|loa|thie)ves", "$1f"),
            new Rule("(her|potat|tomat|ech|volcan|buffal)oes", "$1o"),
            new Rule("([^aeiou]|qu)ies", "$1y"),
            new Rule("(analy|diagno|the|cri|synop)ses", "$1sis"),
            new Rule("(x|ch|sh|ss|alias|stat[u]s|\\bbus|bonus|campus|virus|census)es", "$1"),
            new Rule("(ss|(?<!men)us|is|alias)", "$1"),
            new Rule("(.)s", "$1"));

    private Inflector() {}

    public static String plural(String phrase) {
        return inflect(phrase, 1, TO_PLURAL);
    }

    public static String singular(String phrase) {
        return inflect(phrase, 0, TO_SINGULAR);
    }

    /** Changes the last word of the phrase to form 0 (singular) or 1 (plural). */
    private static String inflect(String phrase, int form, List<Rule> rules) {
        int start = phrase.length();
        while (start > 0 && Character.isLetterOrDigit(phrase.charAt(start - 1))) {
            start--;
        }
        String word = phrase.substring(start);
        String lower = Texts.lower(word);
        String changed = UNCOUNTABLE.contains(lower)
                ? lower
                : IRREGULAR.stream()
                        .filter(forms -> forms.contains(lower))
                        .map(forms -> forms.get(form))
                        .findFirst()
                        .orElseGet(() -> apply(rules, lower));
        return phrase.substring(0, start) + inCaseOf(word, changed);
    }

    private static String apply(List<Rule> rules, String word) {
        for (Rule rule : rules) {
            Matcher ending = rule.ending().matcher(word);
            if (ending.find()) {
                return ending.replaceFirst(rule.replacement());
            }
        }
        return word;
    }

    private static String inCaseOf(String original, String changed) {
        if (original.equals(Texts.upper(original)) && !original.equals(Texts.lower(original))) {
            return Texts.upper(changed);
        }
        int same = 0;
        while (same < Math.min(original.length(), changed.length())
                && Character.toLowerCase(original.charAt(same)) == changed.charAt(same)) {
            same++;
        }
        return original.substring(0, same) + changed.substring(same);
    }
}
