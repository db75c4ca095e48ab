package dev.solstice.validation;

import dev.solstice.template.Suggestions;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import java.util.List;
import java.util.Optional;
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
        AddressRules.addTo(ALL);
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

    /** A rule with its arguments in quotes, so that they may hold commas and quotes. */
    public static String write(String name, List<String> arguments) {
        return arguments.stream()
                .map(argument -> '"' + argument.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", name + ":", ""));
    }

    /** A warning if a part of a rule such as {@code email:rfc,dns} does less here than in Winter. */
    public static Optional<String> describeIgnored(String rule) {
        return rule.matches("email:(?:.*,)?dns(?:,.*)?")
                ? Optional.of("the validation rule \"email:dns\" checks the domain's name, but does not look it up")
                : Optional.empty();
    }

    public static String describeUnknown(String name) {
        return "the validation rule \"" + Texts.abbreviate(name) + "\" is not supported"
                + Suggestions.didYouMean(name, names());
    }
}
