package dev.solstice.render;

import dev.solstice.media.Attachments;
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
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The file of a {@code fileupload} field, with the members of Winter's {@code File} that themes use. */
record AttachmentObject(RelativePath file, PageRun run) implements PhpObject {
    private static final Methods<AttachmentObject> METHODS = new Methods<AttachmentObject>()
            .with("getPath", (attachment, call) -> attachment.text())
            .with("getFilename", (attachment, call) -> attachment.file.fileName())
            .with("getExtension", (attachment, call) -> attachment.file.extension())
            .with("isImage", (attachment, call) -> MediaTypes.isImage(attachment.file))
            .with("getThumb thumb", AttachmentObject::thumb);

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
        return name.equals("created_at") || name.equals("updated_at")
                ? uploadedAt()
                : details().get(name);
    }

    @Override
    public PhpArray export() {
        PhpDate uploadedAt = uploadedAt();
        return details().with("created_at", uploadedAt).with("updated_at", uploadedAt);
    }

    /** An upload never changes, so its file's time is when it was made. It is null if the file is gone. */
    private @Nullable PhpDate uploadedAt() {
        Execution execution = run.execution();
        return run.exchange()
                .services()
                .attachments()
                .locate(file)
                .map(path -> Instant.ofEpochMilli(path.toFile().lastModified()))
                .map(moment -> PhpDate.argon(moment.atZone(execution.zone()), execution))
                .orElse(null);
    }

    private PhpArray details() {
        return PhpArray.builder()
                .put("path", text())
                .put("file_name", file.fileName())
                .put("extension", file.extension())
                .put("content_type", MediaTypes.of(file).orElse(null))
                .build();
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
