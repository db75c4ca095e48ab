package dev.solstice.render;

import dev.solstice.theme.Snapshot;
import dev.solstice.value.Builtin;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code this.theme}. The fields of the theme's settings form are its properties. */
public record ThemeObject(Snapshot theme, PageRun run) implements PhpObject {
    public static final Methods<ThemeObject> METHODS = new Methods<ThemeObject>()
            .with("getId", (object, call) -> object.id())
            .with("getDirName", (object, call) -> object.theme.name())
            .with("getConfig", (object, call) -> object.theme.manifest().values())
            .with(
                    "getConfigValue",
                    (object, call) -> DotPath.get(object.theme.manifest().values(), call.string(0), call.get(1)))
            .with(
                    "getConfigArray",
                    (object, call) ->
                            Values.wrap(DotPath.get(object.theme.manifest().values(), call.string(0), null)))
            .with(
                    "getFormConfig",
                    (object, call) ->
                            Values.wrap(object.theme.manifest().values().get("form")))
            .with("getCustomData", (object, call) -> object.export())
            .with(
                    "hasCustomData",
                    (object, call) -> !object.theme.form().fields().isEmpty())
            .with("isActiveTheme", (object, call) -> true)
            .with("assetUrl", (object, call) -> object.run.links().theme(call.string(0)))
            .with(
                    "getPreviewImageUrl",
                    (object, call) -> object.theme
                            .preview()
                            .map(image -> object.run.links().theme(image.path().value()))
                            .orElse(null));

    @Override
    public String className() {
        return "Theme";
    }

    @Override
    public @Nullable Object property(String name) {
        return switch (name) {
            case "id" -> id();
            case "config" -> theme.manifest().values();
            default -> setting(name);
        };
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public PhpArray export() {
        return theme.settings().map(entry -> setting(entry.key().toString()));
    }

    private @Nullable Object setting(String name) {
        boolean isUpload = Objects.equals(
                theme.form().fields().getOrDefault(name, PhpArray.EMPTY).get("type"), "fileupload");
        return isUpload
                ? AttachmentObject.of(theme.settings().get(name), run)
                : theme.settings().get(name);
    }

    private String id() {
        return Texts.lower(theme.name().replaceAll(" +|(?<=[^ ])(?=[A-Z])", "_"));
    }
}
