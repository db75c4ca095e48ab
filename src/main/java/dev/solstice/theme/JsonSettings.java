package dev.solstice.theme;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import java.util.Map;

/** Reads the {@code settings}, {@code colors} and {@code fonts} of a {@code theme.json} as a form. */
final class JsonSettings {
    private static final Map<String, String> TYPES =
            Map.of("select", "dropdown", "image", "mediafinder", "color", "colorpicker");

    private JsonSettings() {}

    static PhpArray asForm(PhpArray manifest) {
        PhpArray.Builder fields = PhpArray.builder();
        declared(manifest, "settings").forEach(setting -> fields.put(setting.key(), field(setting, "text", "General")));
        declared(manifest, "colors")
                .forEach(colour -> fields.put(
                        "colors[" + colour.key() + "]",
                        field(colour, "color", "Colours").with("assetVar", "color-" + colour.key())));
        declared(manifest, "fonts")
                .forEach(font -> fields.put(
                        "fonts[" + font.key() + "]",
                        field(font, "select", "Fonts").with("assetVar", "font-" + font.key())));
        return DotPath.with(PhpArray.EMPTY, "tabs.fields", fields.build());
    }

    private static PhpArray declared(PhpArray manifest, String key) {
        return manifest.get(key) instanceof PhpArray settings && !settings.isList() ? settings : PhpArray.EMPTY;
    }

    private static PhpArray field(PhpArray.Entry setting, String usualType, String usualGroup) {
        PhpArray config =
                setting.value() instanceof PhpArray given ? given : PhpArray.EMPTY.with("default", setting.value());
        String type = config.get("type") instanceof String named ? named : usualType;
        PhpArray field = config.with("type", TYPES.getOrDefault(type, type))
                .with("tab", DotPath.get(config, "group", usualGroup));
        if (config.get("options") instanceof PhpArray options && options.isList()) {
            field = field.with(
                    "options",
                    ArrayOps.rekey(
                            options,
                            option -> DotPath.get(option.value(), "value", option.value()),
                            option -> DotPath.get(option.value(), "label", option.value())));
        }
        return switch (type) {
            case "image" -> field.with("mode", "image");
            case "color", "number", "select" -> field.with("assetVar", setting.key());
            default -> field;
        };
    }
}
