package dev.solstice.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * PHP's strings are bytes, and ours are text. Functions that count bytes work on a <i>raw</i> string, which has one
 * character for each byte of the UTF-8. A byte that belongs to no character is kept in text as a lone surrogate, so
 * that a string can be cut anywhere and put together again.
 */
public final class Bytes {
    private static final int STRAY = 0xDC00;

    private Bytes() {}

    public static String raw(String text) {
        if (isAscii(text)) {
            return text;
        }
        if (!hasStrayByte(text)) {
            return new String(text.getBytes(UTF_8), ISO_8859_1);
        }
        StringBuilder raw = new StringBuilder();
        text.codePoints()
                .forEach(point -> raw.append(
                        isStray(point)
                                ? Character.toString(point - STRAY)
                                : new String(Character.toString(point).getBytes(UTF_8), ISO_8859_1)));
        return raw.toString();
    }

    public static String text(String raw) {
        return isAscii(raw) ? raw : text(raw.getBytes(ISO_8859_1));
    }

    public static byte[] of(String text) {
        return hasStrayByte(text) ? raw(text).getBytes(ISO_8859_1) : text.getBytes(UTF_8);
    }

    public static String text(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (STRAY + (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    /** Joins two strings, and with them the two parts of a character that was cut. */
    public static String concat(String left, String right) {
        String joined = left.concat(right);
        return !right.isEmpty() && isStray(right.charAt(0)) ? text(raw(joined)) : joined;
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(digest("SHA-256", bytes));
    }

    /** The algorithm must be one that every Java runtime has. */
    public static byte[] digest(String algorithm, byte[] bytes) {
        try {
            return MessageDigest.getInstance(algorithm).digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static byte[] hmac(String algorithm, byte[] key, byte[] bytes) {
        try {
            Mac mac = Mac.getInstance("Hmac" + algorithm.replace("-", ""));
            // Keys are padded with zeros, and Java refuses an empty one.
            mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, mac.getAlgorithm()));
            return mac.doFinal(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static boolean isStray(int point) {
        return point >= STRAY + 0x80 && point <= STRAY + 0xFF;
    }

    private static boolean hasStrayByte(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isStray(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
