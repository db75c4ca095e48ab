package dev.solstice.template;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The encodings in which people save templates. */
public enum Encoding {
    UTF8(StandardCharsets.UTF_8, ""),
    UTF8_WITH_BOM(StandardCharsets.UTF_8, "efbbbf"),
    UTF16_LITTLE_ENDIAN(StandardCharsets.UTF_16LE, "fffe"),
    UTF16_BIG_ENDIAN(StandardCharsets.UTF_16BE, "feff"),
    /** UTF-8 with a few bytes of Windows-1252 in it, as pasting leaves them. It is written back as plain UTF-8. */
    MIXED(StandardCharsets.UTF_8, ""),
    WINDOWS_1252(Charset.forName("windows-1252"), "");

    private final Charset charset;
    private final String markInHex;

    Encoding(Charset charset, String markInHex) {
        this.charset = charset;
        this.markInHex = markInHex;
    }

    /** A byte-order mark decides. Without one, the bytes that are not valid UTF-8 are taken for Windows-1252, and so are all if most are. */
    static Encoding detect(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        for (Encoding encoding : values()) {
            if (!encoding.markInHex.isEmpty() && start.startsWith(encoding.markInHex)) {
                return encoding;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF8;
        } catch (CharacterCodingException e) {
            String text = new String(bytes, StandardCharsets.UTF_8);
            long stray = text.chars().filter(letter -> letter == '\uFFFD').count();
            return text.chars().filter(letter -> letter > 127).count() >= 2 * stray ? MIXED : WINDOWS_1252;
        }
    }

    /** True if the bytes do not say what they are: they have no byte-order mark, and are not valid UTF-8. */
    boolean isLegacy() {
        return this == MIXED || this == WINDOWS_1252;
    }

    String decode(byte[] bytes) {
        int mark = markInHex.length() / 2;
        return this == MIXED
                ? decodeMixed(bytes, WINDOWS_1252.charset)
                : new String(bytes, mark, bytes.length - mark, charset);
    }

    /** Reads as UTF-8, and each byte that is not valid there in the code page. */
    static String decodeMixed(byte[] bytes, Charset codePage) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        while (utf8.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, codePage));
        }
        return text.flip().toString();
    }

    byte[] encode(String text) {
        return ((markInHex.isEmpty() ? "" : "\uFEFF") + text).getBytes(charset);
    }
}
