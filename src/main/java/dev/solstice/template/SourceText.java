package dev.solstice.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a text file together with their reading, so that an edit can be stored in the file's own form. Immutable.
 *
 * <p>Bytes that are not Unicode are read in the code page given to {@link #inCodePage}. Without one they are read as
 * Windows-1252, which is only a guess: see {@link #isGuessed()} and {@link #overwritesGuess()}.
 */
public final class SourceText {
    private static final char UNREADABLE = '\uFFFD';

    /** Null for plain UTF-8, which is most files and which the text gives back exactly. */
    private final byte @Nullable [] bytes;

    private final int size;
    private final Encoding encoding;

    /** Null unless the encoding is a legacy one, and a code page has been named for it. */
    private final @Nullable Charset codePage;

    private final String text;
    private final boolean overwritesGuess;

    private SourceText(byte[] bytes, @Nullable Charset codePage, boolean overwritesGuess) {
        this.encoding = Encoding.detect(bytes);
        this.bytes = encoding == Encoding.UTF8 ? null : bytes;
        this.size = bytes.length;
        this.codePage = encoding.isLegacy() ? codePage : null;
        this.text = this.codePage == null ? encoding.decode(bytes) : decode(bytes, encoding, this.codePage);
        this.overwritesGuess = overwritesGuess;
    }

    public static SourceText of(byte[] bytes) {
        return new SourceText(bytes.clone(), null, false);
    }

    public static SourceText of(String text) {
        return new SourceText(text.getBytes(UTF_8), null, false);
    }

    /** The same bytes, read in that code page unless they are Unicode. With null they are read by a guess. */
    public SourceText inCodePage(@Nullable Charset named) {
        if (!encoding.isLegacy() || Objects.equals(named, codePage)) {
            return this;
        }
        return new SourceText(bytes(), named, overwritesGuess);
    }

    /** The text in UTF-8, as it has been read. Use it on a guess only when a person has said that the letters are right. */
    public SourceText toUtf8() {
        return of(text);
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

    /** True if the text may not be what the bytes mean, because their code page is not known or does not fit them. */
    public boolean isGuessed() {
        return switch (encoding) {
            case UTF8 -> false;
            case MIXED -> true;
            case WINDOWS_1252 -> codePage == null || text.indexOf(UNREADABLE) >= 0;
            case UTF8_WITH_BOM, UTF16_LITTLE_ENDIAN, UTF16_BIG_ENDIAN -> !Arrays.equals(bytes, encoding.encode(text));
        };
    }

    /** If the text {@link #isGuessed()}, a warning at the first line that may have been misread. */
    public Optional<Problem> doubt(String file) {
        if (!isGuessed()) {
            return Optional.empty();
        }
        boolean hasNoEncoding = encoding == Encoding.MIXED || (encoding.isLegacy() && codePage == null);
        String marked = hasNoEncoding ? new String(bytes(), UTF_8) : text;
        return Optional.of(new Problem(
                file,
                1 + LineEnds.count(marked, 0, marked.indexOf(UNREADABLE)),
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
        boolean guessed = isGuessed();
        boolean namedCodePage = codePage != null && encoding != Encoding.MIXED;
        SourceText edited = new SourceText(
                namedCodePage ? restored.getBytes(codePage) : encoding.encode(restored), codePage, false);
        if (!edited.text.equals(restored) || (edited.isGuessed() && !guessed)) {
            edited = of(restored);
        }
        boolean lossy = guessed && !keepsGuessedBytes(edited);
        return lossy || overwritesGuess ? new SourceText(edited.bytes(), codePage, true) : edited;
    }

    /**
     * True for the result of {@link #edited} if it adds, drops or rewrites bytes whose meaning is only guessed. Storing it
     * could destroy the original letters, so it must not be stored without asking.
     */
    public boolean overwritesGuess() {
        return overwritesGuess;
    }

    /** Two are equal if their bytes are, in whichever code page they are read. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceText source
                && Arrays.equals(bytes, source.bytes)
                && (bytes != null || text.equals(source.text));
    }

    @Override
    public int hashCode() {
        return bytes == null ? text.hashCode() : Arrays.hashCode(bytes);
    }

    /** True if the edit is still in the code page, and has the very bytes beyond ASCII that this has, in their order. */
    private boolean keepsGuessedBytes(SourceText edited) {
        return encoding == Encoding.WINDOWS_1252
                && edited.encoding == encoding
                && bytesBeyondAscii().equals(edited.bytesBeyondAscii());
    }

    private String bytesBeyondAscii() {
        return new String(bytes(), ISO_8859_1).replaceAll("\\p{ASCII}+", "");
    }

    /** Text in a code page of two-byte characters can look like UTF-8 with stray bytes, so there the code page is tried first. */
    private static String decode(byte[] bytes, Encoding encoding, Charset codePage) {
        String whole = new String(bytes, codePage);
        boolean fitsTwoByteCodePage = codePage.newEncoder().maxBytesPerChar() > 1 && whole.indexOf(UNREADABLE) < 0;
        return encoding == Encoding.MIXED && !fitsTwoByteCodePage ? Encoding.decodeMixed(bytes, codePage) : whole;
    }
}
