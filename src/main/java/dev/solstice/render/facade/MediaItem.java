package dev.solstice.render.facade;

import dev.solstice.media.FileSizes;
import dev.solstice.media.MediaLibrary;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.date.DateFormat;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Winter's {@code MediaLibraryItem}: a file or a folder of the media library.
 *
 * @param size the bytes of a file, or the number of items in a folder, which is counted only when it is asked for
 */
record MediaItem(MediaLibrary.Entry entry, String publicUrl, LongSupplier size) implements PhpObject {
    static final Methods<MediaItem> METHODS = new Methods<MediaItem>()
            .with("isFile()", (item, call) -> !item.entry.folder())
            .with("getFileType()", (item, call) -> item.fileType())
            .with("sizeToString()", (item, call) -> item.describeSize())
            .with("lastModifiedAsString()", MediaItem::describeDate);

    private static final List<String> PROPERTIES = List.of("path", "size", "lastModified", "type", "publicUrl");
    private static final Map<String, List<String>> EXTENSIONS = Map.of(
            "image", List.of("avif", "bmp", "gif", "jpeg", "jpg", "png", "svg", "webp"),
            "video", List.of("avi", "mkv", "mov", "mp4", "mpeg", "mpg", "webm"),
            "audio", List.of("m4a", "mp3", "ogg", "wav", "wma"));

    String path() {
        return "/" + entry.path().value();
    }

    /** "image", "video", "audio" or "document", and null for a folder. */
    @Nullable String fileType() {
        if (entry.folder()) {
            return null;
        }
        return EXTENSIONS.entrySet().stream()
                .filter(type -> type.getValue().contains(entry.path().extension()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("document");
    }

    private String describeSize() {
        long count = size.getAsLong();
        if (entry.folder()) {
            return count + (count == 1 ? " item" : " items");
        }
        return FileSizes.describe(count);
    }

    private @Nullable String describeDate(Call call) {
        return entry.folder()
                ? null
                : DateFormat.format(entry.modified().atZone(call.execution().zone()), "M j, Y");
    }

    @Override
    public String className() {
        return "MediaLibraryItem";
    }

    @Override
    public boolean hasProperty(String name) {
        return PROPERTIES.contains(name);
    }

    @Override
    public @Nullable Object property(String name) {
        return switch (name) {
            case "path" -> path();
            case "size" -> size.getAsLong();
            case "lastModified" -> entry.folder() ? null : entry.modified().getEpochSecond();
            case "type" -> entry.folder() ? "folder" : "file";
            case "publicUrl" -> publicUrl;
            default -> null;
        };
    }

    @Override
    public PhpArray export() {
        PhpArray.Builder properties = PhpArray.builder();
        PROPERTIES.forEach(name -> properties.put(name, property(name)));
        return properties.build();
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
