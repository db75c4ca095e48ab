package dev.solstice.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a text file together with their reading, so that an edit can be stored in the file's own form. */
public final class SourceText {
    /** Null for plain UTF-8, which is most files and which the text gives back exactly. */
    private final byte @Nullable [] bytes;

    private final int size;
    private final Encoding encoding;
    private final String text;

    private SourceText(byte[] bytes) {
        this.encoding = Encoding.detect(bytes);
        this.bytes = encoding == Encoding.UTF8 ? null : bytes;
        this.size = bytes.length;
        this.text = encoding.decode(bytes);
    }

    public static SourceText of(byte[] bytes) {
        return new SourceText(bytes.clone());
    }

    public static SourceText of(String text) {
        return new SourceText(text.getBytes(UTF_8));
    }

    public byte[] bytes() {
        return bytes == null ? text.getBytes(UTF_8) : bytes.clone();
    }

    public int size() {
        return size;
    }

    /** The text without its byte-order mark. CRLF stays; the lone CRs of a classic Mac file become LF. */
    public String text() {
        return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
    }

    /** The text as a browser's editor holds it and sends it back: with LF for line ends, and no NUL. */
    public String editable() {
        return LineEnds.toUnix(text).replace('\0', '\uFFFD');
    }

    /** A fingerprint of the bytes. */
    public String hash() {
        return Bytes.sha256(bytes());
    }

    /** Why these bytes cannot be text in an encoding we read, if so. */
    public Optional<Problem> problem(String file) {
        int nul = text.indexOf('\0');
        return nul < 0
                ? Optional.empty()
                : Optional.of(
                        new Problem(
                                file,
                                1 + LineEnds.count(text, 0, nul),
                                "the file holds a NUL character. If it is UTF-16 without a byte-order mark, or UTF-32, save it as UTF-8"));
    }

    /** If nothing in the file says how it is encoded and it is not UTF-8, the first line that may have been misread. */
    public Optional<Problem> doubt(String file) {
        if (bytes == null || (encoding != Encoding.WINDOWS_1252 && encoding != Encoding.MIXED)) {
            return Optional.empty();
        }
        String lenient = new String(bytes, UTF_8);
        return Optional.of(new Problem(
                file,
                1 + LineEnds.count(lenient, 0, lenient.indexOf('\uFFFD')),
                "this line is not UTF-8, so its letters may be misread. Save the file as UTF-8"));
    }

    /**
     * This file with its text replaced by what came from an editor. Unchanged text gives the same bytes. Otherwise the
     * encoding and line ends are kept, unless the encoding cannot hold the new text: then it becomes UTF-8.
     */
    public SourceText edited(String newText) {
        if (LineEnds.toUnix(newText).equals(editable())) {
            return this;
        }
        String restored = LineEnds.restore(text, newText);
        SourceText sameEncoding = new SourceText(encoding.encode(restored));
        return sameEncoding.text.equals(restored) ? sameEncoding : of(restored);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceText source && Arrays.equals(bytes, source.bytes) && text.equals(source.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
