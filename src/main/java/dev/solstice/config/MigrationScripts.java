package dev.solstice.config;

import dev.solstice.template.SourceText;
import dev.solstice.value.Texts;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a site's own tables from others in the same database, by reading its migrations. */
public final class MigrationScripts {
    private static final Pattern NEW_NAME = Pattern.compile(
            "(?i)\\b(?:(?:table|view)\\s++(?:if\\s++not\\s++exists\\s++)?|rename\\s++to\\s++)[\"`]?(\\w++)");

    private MigrationScripts() {}

    /** The names, in lower case, of the tables and views that the scripts create, alter or rename. */
    public static Set<String> tablesIn(Collection<SourceText> scripts) {
        return scripts.stream()
                .flatMap(script ->
                        NEW_NAME.matcher(script.text().replaceAll("--.*", "")).results())
                .map(found -> Texts.lower(found.group(1)))
                .collect(Collectors.toSet());
    }
}
