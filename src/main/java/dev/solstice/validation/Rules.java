package dev.solstice.validation;

import dev.solstice.template.Suggestions;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules, with the messages that Winter gives for them. */
public final class Rules {

    /** The words that say when the other rules apply. */
    static final Set<String> MARKERS = Set.of("bail", "nullable", "sometimes");

    static final List<String> MEASURES = List.of("numeric", "file", "string", "array");

    private static final RuleBook ALL = new RuleBook();

    static {
        PresenceRules.addTo(ALL);
        ValueRules.addTo(ALL);
        TextRules.addTo(ALL);
        SizeRules.addTo(ALL);
        DateRules.addTo(ALL);
        FileRules.addTo(ALL);
    }

    private Rules() {}

    public static Set<String> names() {
        return Stream.concat(ALL.names(), MARKERS.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    static RuleBook.Rule get(String name) {
        RuleBook.Rule rule = ALL.find(name);
        if (rule == null) {
            throw new Unsupported(describeUnknown(name));
        }
        return rule;
    }

    public static String describeUnknown(String name) {
        return "the validation rule \"" + Texts.abbreviate(name) + "\" is not supported"
                + Suggestions.didYouMean(name, names());
    }
}
