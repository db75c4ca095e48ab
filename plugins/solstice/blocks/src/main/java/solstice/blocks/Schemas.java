package solstice.blocks;

import dev.solstice.template.Problem;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.library.Inflector;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A section's {@code {% schema %}}, which is JSON, as the definition of a block. */
final class Schemas {
    private static final Pattern OPENING = Pattern.compile("\\{%-?\\s*+schema\\s*+-?%}");
    private static final Pattern CLOSING = Pattern.compile("\\{%-?\\s*+endschema\\s*+-?%}");
    private static final String ITEMS = "blocks";

    private static final Map<String, String> TYPES = Map.of(
            "image",
            "mediafinder",
            "image_picker",
            "mediafinder",
            "richtext",
            "richeditor",
            "html",
            "codeeditor",
            "color",
            "colorpicker",
            "select",
            "dropdown",
            "range",
            "number",
            "toggle",
            "switch",
            "boolean",
            "switch",
            "url",
            "text");

    /** Where the tags and the JSON between them are. */
    private record Found(int start, int end, PhpArray schema) {}

    private Schemas() {}

    static boolean isIn(ThemeTemplate section) {
        return OPENING.matcher(section.document().text()).find();
    }

    /** The markup with a comment of as many lines in the schema's place. */
    static String without(String file, Section markup) {
        String text = markup.text();
        return find(file, markup)
                .map(found -> text.substring(0, found.start()) + "{#"
                        + text.substring(found.start(), found.end()).replaceAll("[^\\n]", "") + " #}"
                        + text.substring(found.end()))
                .orElse(text);
    }

    static PhpArray definitionOf(ThemeTemplate section) {
        PhpArray schema = find(section.path(), section.document().markup())
                .map(Found::schema)
                .orElse(PhpArray.EMPTY);
        PhpArray.Builder groups = PhpArray.builder();
        Values.wrap(schema.get(ITEMS)).values().stream()
                .map(Values::wrap)
                .forEach(item -> groups.put(Values.toText(item.get("type")), item.with("fields", fieldsOf(item))));
        PhpArray items = PhpArray.EMPTY
                .with("type", "repeater")
                .with("label", "Items")
                .with("maxItems", schema.get("max_blocks"))
                .with("groups", groups.build());
        return schema.with(
                "fields",
                groups.size() == 0 ? fieldsOf(schema) : fieldsOf(schema).with(ITEMS, items));
    }

    /** What the markup has as {@code section}: its settings, its items as {@code blocks}, and those of each type under that type's plural. */
    static PhpArray values(PhpArray definition, PhpArray stored) {
        PhpArray groups = Values.wrap(DotPath.get(definition, "fields.blocks.groups", null));
        long most = Values.toLong(definition.get("max_blocks"));
        PhpArray items = PhpArray.listOf(Values.wrap(stored.get(ITEMS)).values().stream()
                .limit(most > 0 ? most : Long.MAX_VALUE)
                .map(Values::wrap)
                .map(item -> {
                    String type = Values.toText(DotPath.get(
                            item, Block.GROUP, DotPath.get(item, "type", groups.isEmpty() ? null : groups.keyAt(0))));
                    PhpArray settings = Block.defaults(
                                    Values.wrap(groups.get(type)).get("fields"))
                            .withAll(item.without(Block.GROUP));
                    return settings.with("type", type).with("settings", settings);
                })
                .toList());
        PhpArray.Builder byType = PhpArray.builder();
        groups.keys()
                .forEach(type -> byType.put(
                        Inflector.plural(type.toString()),
                        items.filter(item -> type.equals(DotPath.get(item.value(), "type", null)))
                                .toList()));
        PhpArray settings =
                Block.defaults(definition.get("fields")).withAll(stored).without(ITEMS);
        return byType.putAll(settings)
                .put("settings", settings)
                .put(ITEMS, items)
                .build();
    }

    private static PhpArray fieldsOf(PhpArray owner) {
        PhpArray.Builder fields = PhpArray.builder();
        for (Object each : Values.wrap(owner.get("settings")).values()) {
            PhpArray setting = Values.wrap(each);
            String type = Values.toText(setting.get("type"));
            PhpArray.Builder options = PhpArray.builder();
            PhpArray given = Values.wrap(setting.get("options"));
            given.forEach(option -> options.put(
                    DotPath.get(option.value(), "value", given.isList() ? option.value() : option.key()),
                    DotPath.get(option.value(), "label", option.value())));
            if (setting.get("id") instanceof String id) {
                fields.put(
                        id,
                        setting.with("type", TYPES.getOrDefault(type, type))
                                .with("options", options.build())
                                .with("comment", setting.get("info")));
            }
        }
        return fields.build();
    }

    private static Optional<Found> find(String file, Section markup) {
        Matcher opening = OPENING.matcher(markup.text());
        if (!opening.find()) {
            return Optional.empty();
        }
        int line = markup.line()
                + (int) markup.text()
                        .chars()
                        .limit(opening.end())
                        .filter(sign -> sign == '\n')
                        .count();
        Matcher closing = CLOSING.matcher(markup.text());
        if (!closing.find(opening.end())) {
            throw new TemplateException(file, line, "\"schema\" is never closed with {% endschema %}");
        }
        try {
            return Optional.of(new Found(
                    opening.start(),
                    closing.end(),
                    Values.wrap(Json.decode(markup.text().substring(opening.end(), closing.start())))));
        } catch (Json.Malformed e) {
            throw new TemplateException(
                    new Problem(file, line + e.line() - 1, "the schema is not valid JSON: " + e.getMessage()), e);
        }
    }
}
