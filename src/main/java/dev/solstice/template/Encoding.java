package dev.solstice.template;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The encodings in which people save templates. */
public enum Encoding {
    UTF8(StandardCharsets.UTF_8, ""),
    UTF8_WITH_BOM(StandardCharsets.UTF_8, "efbbbf"),
    UTF16_LITTLE_ENDIAN(StandardCharsets.UTF_16LE, "fffe"),
    UTF16_BIG_ENDIAN(StandardCharsets.UTF_16BE, "feff"),
    WINDOWS_1252(Charset.forName("windows-1252"), "");

    private final Charset charset;
    private final String markInHex;

    Encoding(Charset charset, String markInHex) {
        this.charset = charset;
        this.markInHex = markInHex;
    }

    /** A byte-order mark decides. Without one, whatever is not valid UTF-8 is taken for Windows-1252. */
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
            return WINDOWS_1252;
        }
    }

    String decode(byte[] bytes) {
        int mark = markInHex.length() / 2;
        return new String(bytes, mark, bytes.length - mark, charset);
    }

    byte[] encode(String text) {
        return ((markInHex.isEmpty() ? "" : "\uFEFF") + text).getBytes(charset);
    }
}
