package dev.solstice.config;

import dev.solstice.template.SourceText;
import dev.solstice.value.Texts;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a site's own tables from others in the same database, by reading its migrations. */
public final class MigrationScripts {
    /** A name that may be quoted, and may have its schema before it. */
    private static final String NAME = "(?:[\"`]?\\w++[\"`]?\\.)?[\"`]?(\\w++)";

    private static final Pattern TABLE =
            Pattern.compile("(?i)\\b(?:(?:table|view)\\s++(?:if\\s++not\\s++exists\\s++)?|rename\\s++to\\s++)" + NAME);
    private static final Pattern RENAMED_TABLE =
            Pattern.compile("(?i)\\brename\\s++table\\s++\\S++\\s++to\\s++" + NAME);
    private static final Pattern OTHER_OBJECT = Pattern.compile("(?i)\\bcreate\\s++(?:or\\s++replace\\s++)?"
            + "(?:sequence|type|domain|function|procedure|event|schema|materialized)\\b");

    private MigrationScripts() {}

    /** The names, in lower case, of the tables and views that the scripts create, alter or rename. */
    public static Set<String> tablesIn(Collection<SourceText> scripts) {
        return withoutComments(scripts)
                .flatMap(sql -> Stream.concat(
                        TABLE.matcher(sql).results(), RENAMED_TABLE.matcher(sql).results()))
                .map(found -> Texts.lower(found.group(1)))
                .collect(Collectors.toSet());
    }

    /** True if the scripts create something that stays when their tables are dropped, such as a sequence. */
    public static boolean createMoreThanTables(Collection<SourceText> scripts) {
        return withoutComments(scripts).anyMatch(OTHER_OBJECT.asPredicate());
    }

    private static Stream<String> withoutComments(Collection<SourceText> scripts) {
        return scripts.stream().map(script -> script.text().replaceAll("--.*", ""));
    }
}
