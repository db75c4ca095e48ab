package dev.solstice.render;

import dev.solstice.media.Attachments;
import dev.solstice.media.FileSizes;
import dev.solstice.media.ImageSize;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.format.Urls;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file of a {@code fileupload} field, with the members of Winter's {@code File} that themes use. */
record AttachmentObject(RelativePath file, PageRun run) implements PhpObject {
    private static final Methods<AttachmentObject> METHODS = new Methods<AttachmentObject>()
            .with("getPath", (attachment, call) -> attachment.text())
            .with("getFilename", (attachment, call) -> attachment.file.fileName())
            .with("getExtension", (attachment, call) -> attachment.file.extension())
            .with("getContentType", (attachment, call) -> attachment.property("content_type"))
            .with(
                    "getLastModified",
                    (attachment, call) ->
                            attachment.uploadedAt().map(Instant::getEpochSecond).orElse(null))
            .with("sizeToString", (attachment, call) -> attachment.property("size"))
            .with("isPublic", (attachment, call) -> true)
            .with("isImage", (attachment, call) -> MediaTypes.isImage(attachment.file))
            .with("getThumb thumb", AttachmentObject::thumb);

    /** As in Winter, the array and JSON forms leave out {@code size}, {@code width} and {@code height}. */
    private static final List<String> EXPORTED = List.of(
            "path", "file_name", "extension", "content_type", "created_at", "updated_at", "disk_name", "file_size");

    /** A stored value as markup sees it: one file, a collection of them, or null. */
    static @Nullable Object of(@Nullable Object stored, PageRun run) {
        if (stored instanceof PhpArray several) {
            return new PhpCollection(several.map(entry -> of(entry.value(), run)));
        }
        return RelativePath.parse(Values.toText(stored))
                .map(file -> new AttachmentObject(file, run))
                .orElse(null);
    }

    @Override
    public String className() {
        return "File";
    }

    @Override
    public @Nullable Object property(String name) {
        return switch (name) {
            case "path" -> text();
            case "file_name", "disk_name" -> file.fileName();
            case "extension" -> file.extension();
            case "content_type" -> MediaTypes.of(file).orElse(null);
            case "file_size" -> bytes();
            case "size" -> FileSizes.describe(bytes());
            case "width" -> imageSize().map(size -> (long) size.width()).orElse(null);
            case "height" -> imageSize().map(size -> (long) size.height()).orElse(null);
            case "created_at", "updated_at" -> uploadedAt().map(this::date).orElse(null);
            default -> null;
        };
    }

    @Override
    public PhpArray export() {
        PhpArray.Builder properties = PhpArray.builder();
        EXPORTED.forEach(name -> properties.put(name, property(name)));
        return properties.build();
    }

    /** Empty if the file is gone. */
    private Optional<File> onDisk() {
        return run.exchange().services().attachments().locate(file).map(Path::toFile);
    }

    private long bytes() {
        return onDisk().map(File::length).orElse(0L);
    }

    /** An upload never changes, so its file's time is when it was made. */
    private Optional<Instant> uploadedAt() {
        return onDisk().map(found -> Instant.ofEpochMilli(found.lastModified()));
    }

    private PhpDate date(Instant moment) {
        Execution execution = run.execution();
        return PhpDate.argon(moment.atZone(execution.zone()), execution);
    }

    /** Empty if the file is no image, is damaged or is gone. */
    private Optional<ImageSize> imageSize() {
        return run.exchange()
                .services()
                .resizer()
                .size(Attachments.ADDRESS + file)
                .filter(size -> size.width() > 0);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public String text() {
        return run.links().asset(Attachments.ADDRESS + Urls.encode(file.value(), "/"));
    }

    private String thumb(Call call) {
        PhpArray options = Values.isText(call.get(2)) ? PhpArray.EMPTY.with("mode", call.get(2)) : call.arrayOrEmpty(2);
        return run.exchange()
                .services()
                .resizer()
                .address(Attachments.ADDRESS + file, Values.toLong(call.get(0)), Values.toLong(call.get(1)), options)
                .map(run.links()::asset)
                .orElseGet(this::text);
    }
}
