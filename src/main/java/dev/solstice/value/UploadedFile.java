package dev.solstice.value;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file that came with a form. Its name and type are what the browser says, and its content can be read once wanted. */
public record UploadedFile(String name, String claimedType, long size, Content content) implements PhpObject {
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    /** The uploads whose paths one execution has asked for. A path is only a key here, and names no real file. */
    private static final class Paths {
        private final Map<UploadedFile, String> byFile = new HashMap<>();

        static Paths of(Execution execution) {
            return execution.state(Paths.class, Paths::new);
        }

        String pathOf(UploadedFile file) {
            return byFile.computeIfAbsent(file, unused -> "upload://" + (byFile.size() + 1));
        }

        @Nullable UploadedFile fileAt(String path) {
            return byFile.entrySet().stream()
                    .filter(entry -> entry.getValue().equals(path))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
        }
    }

    public static final Methods<UploadedFile> METHODS = new Methods<UploadedFile>()
            .with("getClientOriginalName", (file, call) -> file.name)
            .with("getClientOriginalExtension", (file, call) -> file.claimedExtension())
            .with("getClientMimeType", (file, call) -> file.claimedType)
            .with("getMimeType", (file, call) -> file.type())
            .with("extension guessExtension", (file, call) -> file.guessedExtension())
            .with(
                    "getRealPath getPathname path",
                    (file, call) -> Paths.of(call.execution()).pathOf(file))
            .with("getError", (file, call) -> 0L)
            .with("getSize", (file, call) -> file.size)
            .with("isValid", (file, call) -> true)
            .with("get getContent", (file, call) -> {
                call.budget().expect(file.size, 1);
                return Bytes.text(file.read(Integer.MAX_VALUE));
            });

    /** The upload that the value is, or whose {@code getRealPath()} it is in this execution. Otherwise null. */
    public static @Nullable UploadedFile find(@Nullable Object value, Execution execution) {
        if (value instanceof UploadedFile file) {
            return file;
        }
        return Values.isText(value) ? Paths.of(execution).fileAt(Values.toText(value)) : null;
    }

    /** The media type that the content shows. */
    public String type() {
        return FileType.of(this).mediaType();
    }

    /** The name's extension if the content fits it, and otherwise the usual one for the content. */
    public String extension() {
        String claimed = Texts.lower(claimedExtension());
        return hasExtension(claimed) ? claimed : guessedExtension();
    }

    /** True if the content is of that media type, or of that family if it is written as {@code image/*}. */
    public boolean hasType(String wanted) {
        return fittingTypes().stream()
                .map(FileType::mediaType)
                .anyMatch(type ->
                        type.equals(wanted) || type.replaceFirst("/.*", "/*").equals(wanted));
    }

    /** True if files with this content have that extension. */
    public boolean hasExtension(String wanted) {
        return fittingTypes().stream().anyMatch(type -> type.extensions().contains(wanted));
    }

    /** The extension of the name that the browser sent, which may be empty. */
    public String claimedExtension() {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    public byte[] read(int atMost) {
        try (InputStream stream = content.open()) {
            return stream.readNBytes(atMost);
        } catch (IOException e) {
            throw new PhpError("the uploaded file cannot be read", e);
        }
    }

    private String guessedExtension() {
        return FileType.of(this).extensions().get(0);
    }

    /** A short CSV file, or one with semicolons, cannot be told from plain text, so there the name counts too. */
    private List<FileType> fittingTypes() {
        FileType type = FileType.of(this);
        boolean table = type.equals(FileType.CSV)
                || (type.equals(FileType.TEXT) && claimedExtension().equalsIgnoreCase("csv"));
        return table ? List.of(FileType.CSV, FileType.TEXT) : List.of(type);
    }

    @Override
    public String className() {
        return "UploadedFile";
    }

    @Override
    public Builtin.@Nullable Body method(String method) {
        return METHODS.bind(this, method);
    }
}
