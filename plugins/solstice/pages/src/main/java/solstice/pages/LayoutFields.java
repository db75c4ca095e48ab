package solstice.pages;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields that a layout declares for its static pages, such as {@code {text name="motto"}Default{/text}}, and the Twig that they stand for. */
final class LayoutFields {
    private static final String TAGS = "text|textarea|richeditor|markdown|fileupload|mediafinder|dropdown|colorpicker"
            + "|radio|checkbox|checkboxlist|datepicker|balloon-selector|repeater|variable";

    /** A tag's parameters end at the first brace that is outside a quoted value. */
    private static final Pattern OPENING =
            Pattern.compile("\\{((?:page:)?(" + TAGS + "))(\\s(?:=\"(?:\\\\.|[^\"\\\\])*+\"|[^{}])*+)}");

    private static final Pattern PARAMETER = Pattern.compile("(\\w++)=\"((?:\\\\.|[^\"\\\\])*+)\"");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{%-?\\s*+placeholder\\s++(\\w++)((?:\"[^\"]*+\"|'[^']*+'|[^%])*+)%}");
    private static final Pattern TWIG_PARAMETER =
            Pattern.compile("(\\w++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\w++))");

    private final PhpArray.Builder fields = PhpArray.builder();
    private final StringBuilder twig = new StringBuilder();

    /** The values are read from the variable named {@code holder}. */
    private LayoutFields(String markup, String holder) {
        Matcher opening = OPENING.matcher(markup);
        Set<String> neverClosed = new HashSet<>();
        int at = 0;
        while (opening.find()) {
            String closing = "{/" + opening.group(1) + "}";
            int end = neverClosed.contains(closing) ? -1 : markup.indexOf(closing, opening.end());
            if (end < 0) {
                neverClosed.add(closing);
                continue;
            }
            twig.append(markup, at, opening.start());
            add(opening.group(2), opening.group(3), markup.substring(opening.end(), end), holder);
            at = end + closing.length();
            opening.region(at, markup.length());
        }
        twig.append(markup, at, markup.length());
    }

    static String toTwig(String markup) {
        return markup.contains("{/") ? new LayoutFields(markup, "extraData").twig.toString() : markup;
    }

    /** As under {@code fields} in a form. */
    static PhpArray fields(String markup) {
        return new LayoutFields(markup, "").fields.build();
    }

    /** The settings of each {@code placeholder} tag, such as its {@code title}, by its name. */
    static PhpArray placeholders(String markup) {
        PhpArray.Builder found = PhpArray.builder();
        PLACEHOLDER.matcher(markup).results().forEach(tag -> {
            PhpArray.Builder settings = PhpArray.builder();
            TWIG_PARAMETER
                    .matcher(tag.group(2))
                    .results()
                    .forEach(pair -> settings.put(
                            pair.group(1),
                            Stream.of(pair.group(2), pair.group(3), pair.group(4))
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse("")));
            found.put(tag.group(1), settings.build());
        });
        return found.build();
    }

    private void add(String tag, String parameters, String inner, String holder) {
        PhpArray field = parameters(parameters);
        String name = Values.toText(field.get("name"));
        String value = holder + "['" + name.replaceAll("[^\\w-]", "") + "']";
        field = field.without("name").with("type", tag.equals("variable") ? DotPath.get(field, "type", "text") : tag);
        twig.append(lines(parameters));
        switch (tag) {
            case "repeater" -> {
                LayoutFields item = new LayoutFields(inner, "fields");
                field = field.with("form", PhpArray.EMPTY.with("fields", item.fields.build()));
                twig.append("{% for fields in ")
                        .append(value)
                        .append(" %}{{ '' }}")
                        .append(item.twig)
                        .append("{{ \"\\n\" }}{% endfor %}");
            }
            case "checkbox" ->
                twig.append("{% if ")
                        .append(value)
                        .append(" %}")
                        .append(inner.strip())
                        .append(lines(inner.replace(inner.strip(), "")))
                        .append("{% endif %}");
            default -> {
                field = inner.isBlank() ? field : field.with("default", inner.strip());
                twig.append(lines(inner))
                        .append(tag.equals("variable") ? "" : "{{ " + value + filterOf(tag, field) + " }}");
            }
        }
        if (name.matches("[\\w-]+")) {
            fields.put(name, field);
        }
    }

    private static String filterOf(String tag, PhpArray field) {
        return switch (tag) {
            case "markdown" -> "|md";
            case "richeditor" -> "|raw";
            case "mediafinder" -> "|media";
            case "datepicker" ->
                "|date('"
                        + Map.of("date", "Y-m-d", "time", "H:i:s")
                                .getOrDefault(Values.toText(field.get("mode")), "Y-m-d H:i:s")
                        + "')";
            default -> "";
        };
    }

    private static PhpArray parameters(String text) {
        PhpArray.Builder settings = PhpArray.builder();
        PARAMETER
                .matcher(text)
                .results()
                .forEach(pair -> settings.put(
                        pair.group(1),
                        switch (pair.group(1)) {
                            case "options", "availableColors", "trigger" -> pairs(pair.group(2));
                            default ->
                                pair.group(2).matches("true|false")
                                        ? (Object) pair.group(2).equals("true")
                                        : pair.group(2).replace("\\\"", "\"");
                        }));
        return settings.build();
    }

    /** {@code a:First|b:Second}, or {@code First|Second}. */
    private static PhpArray pairs(String text) {
        PhpArray.Builder options = PhpArray.builder();
        for (String option : text.split("\\|", -1)) {
            String[] parts = option.split(":", 2);
            options.put(
                    parts.length > 1 ? parts[0].strip() : (Object) (long) options.size(),
                    parts[parts.length - 1].strip());
        }
        return options.build();
    }

    /** Twig that prints nothing, and has as many lines as the text. */
    private static String lines(String text) {
        return text.contains("\n") ? "{{ ''" + text.replaceAll("[^\\n]", "") + " }}" : "";
    }
}
