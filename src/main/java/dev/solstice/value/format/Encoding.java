package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.IndexedText;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** The character encoding that a function is told its strings are in. */
public record Encoding(Charset charset) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8);

    /** {@link Bytes} keeps such a byte as a lone surrogate. */
    private static final Pattern STRAY_BYTE = Pattern.compile("\\p{Cs}");

    /** The encoding that an argument names, or UTF-8 if there is none. */
    public static Encoding of(Call call, int index) {
        return named(call.string(index));
    }

    public static Encoding named(String name) {
        return find(name)
                .orElseThrow(() ->
                        new PhpError("ValueError", "the encoding \"" + Texts.abbreviate(name) + "\" is not supported"));
    }

    public static Optional<Encoding> find(String name) {
        try {
            return Optional.of(
                    switch (Texts.lower(name)) {
                        case "", "utf-8", "auto" -> UTF_8;
                        case "8bit", "binary" -> new Encoding(StandardCharsets.ISO_8859_1);
                        case "utf-16" -> new Encoding(StandardCharsets.UTF_16BE);
                        case "sjis-win", "cp932" -> new Encoding(Charset.forName("windows-31j"));
                        default -> writable(Charset.forName(name));
                    });
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Encoding writable(Charset charset) {
        if (!charset.canEncode()) {
            throw new IllegalArgumentException(charset + " can only be read");
        }
        return new Encoding(charset);
    }

    /** The characters that the bytes of a PHP string stand for in this encoding. */
    public String decode(String string) {
        return equals(UTF_8) ? string : new String(Bytes.of(string), charset);
    }

    /** The same characters, ready to be measured and cut. */
    public IndexedText index(String string, Budget budget) {
        return budget.textViews().characters(decode(string));
    }

    /** The PHP string that has these characters in this encoding. One that the encoding lacks becomes "?". */
    public String encode(String characters) {
        return equals(UTF_8) ? characters : Bytes.text(characters.getBytes(charset));
    }

    public boolean has(int codePoint) {
        return charset.newEncoder().canEncode(Character.toString(codePoint));
    }

    /** Whether every byte of a PHP string belongs to a character of this encoding. */
    public boolean isValid(String string) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(Bytes.of(string)));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Puts {@code replacement} in the place of each byte that belongs to no UTF-8 character. */
    public static String scrub(String string, String replacement) {
        return STRAY_BYTE.matcher(string).replaceAll(replacement);
    }
}
