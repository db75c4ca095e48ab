package dev.solstice.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file that came with a form. Its name and type are what the browser says, and its content can be read once wanted. */
public record UploadedFile(String name, String claimedType, long size, Content content) implements PhpObject {
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    private record Kind(String type, Pattern start, List<String> extensions) {
        Kind(String type, String start, String extensions) {
            this(type, Pattern.compile(start, Pattern.DOTALL), List.of(extensions.split(" ", -1)));
        }
    }

    public static final Methods<UploadedFile> METHODS = new Methods<UploadedFile>()
            .with("getClientOriginalName", (file, call) -> file.name)
            .with("getClientOriginalExtension", (file, call) -> file.claimedExtension())
            .with("getClientMimeType", (file, call) -> file.claimedType)
            .with("getMimeType", (file, call) -> file.type())
            .with("extension guessExtension", (file, call) -> file.extension())
            .with("getSize", (file, call) -> file.size)
            .with("isValid", (file, call) -> true)
            .with("get getContent", (file, call) -> {
                call.budget().expect(file.size, 1);
                return Bytes.text(file.read(Integer.MAX_VALUE));
            });

    private static final List<Kind> KINDS = List.of(
            new Kind("image/jpeg", "\\xFF\\xD8\\xFF", "jpg jpeg"),
            new Kind("image/png", "\\x89PNG", "png"),
            new Kind("image/gif", "GIF8", "gif"),
            new Kind("image/webp", "RIFF....WEBP", "webp"),
            new Kind("image/bmp", "BM....\\x00{4}", "bmp"),
            new Kind("image/svg+xml", "\\s*+(?:<[?!][^>]*+>\\s*+)*+<svg", "svg"),
            new Kind("application/pdf", "%PDF-", "pdf"),
            new Kind("application/zip", "PK\\x03\\x04", "zip docx xlsx pptx odt ods epub"),
            new Kind("application/msword", "\\xD0\\xCF\\x11\\xE0", "doc xls ppt"),
            new Kind("video/mp4", "....ftyp", "mp4 m4a mov heic avif"),
            new Kind("audio/mpeg", "ID3|\\xFF[\\xF2\\xF3\\xFB]", "mp3"),
            new Kind("text/plain", "[^\\x00-\\x08]*+\\z", "txt csv md json xml rtf"),
            new Kind("application/octet-stream", "", "bin"));

    /** The type that the first bytes show. */
    public String type() {
        return kind().type();
    }

    /** The name's extension if the content fits it, and otherwise the usual one for the content. */
    public String extension() {
        List<String> fitting = kind().extensions();
        String claimed = Texts.lower(claimedExtension());
        return fitting.contains(claimed) ? claimed : fitting.get(0);
    }

    public byte[] read(int atMost) {
        try (InputStream stream = content.open()) {
            return stream.readNBytes(atMost);
        } catch (IOException e) {
            throw new PhpError("the uploaded file cannot be read", e);
        }
    }

    private String claimedExtension() {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private Kind kind() {
        String head = new String(read(1024), ISO_8859_1);
        return KINDS.stream()
                .filter(kind -> kind.start().matcher(head).lookingAt())
                .findFirst()
                .orElseThrow();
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
