package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.Floats;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** PHP's functions for tags, slashes, Base64 and hashes. */
final class EncodingFunctions {
    private static final Map<String, String> HASHES = Map.of(
            "md5", "MD5", "sha1", "SHA-1", "sha224", "SHA-224", "sha256", "SHA-256", "sha384", "SHA-384", "sha512",
            "SHA-512");

    private EncodingFunctions() {}

    static void addTo(Builtins functions) {

        functions.add("strip_tags(string, allowed_tags?)", Html::stripTags);
        functions.add("nl2br(string, use_xhtml?)", call -> Html.nl2br(call.string(0), call.coercedBool(1, true)));
        functions.add(
                "addslashes(string)",
                call -> call.string(0).replaceAll("['\"\\\\]", "\\\\$0").replace("\0", "\\0"));
        functions.add("quotemeta(string)", call -> call.string(0).replaceAll("[.\\\\+*?\\[^\\]$()]", "\\\\$0"));
        functions.add("stripslashes(string)", call -> call.string(0).replaceAll("(?s)\\\\(.?)", "$1"));

        functions.add("base64_encode(string)", call -> Base64.getEncoder().encodeToString(Bytes.of(call.string(0))));
        functions.add(
                "base64_decode(string, strict?)",
                call -> decoded(() -> Base64.getDecoder().decode(base64Digits(call))));
        functions.add("bin2hex(string)", call -> HexFormat.of().formatHex(Bytes.of(call.string(0))));
        functions.add("hex2bin(string)", call -> decoded(() -> HexFormat.of().parseHex(call.string(0))));
        functions.add("ord(character)", call ->
                (long) Bytes.raw(Texts.substring(call.string(0), 0, 1) + "\0").charAt(0));
        functions.add("chr(codepoint)", call -> Bytes.text(Character.toString(call.integer(0, 0) & 0xFF)));
        addHashes(functions);
    }

    private static void addHashes(Builtins functions) {
        functions.add(
                "md5(string, binary?)",
                call -> shown(Bytes.digest("MD5", Bytes.of(call.string(0))), call.bool(1, false)));
        functions.add(
                "sha1(string, binary?)",
                call -> shown(Bytes.digest("SHA-1", Bytes.of(call.string(0))), call.bool(1, false)));
        functions.add("hash(algo, data, binary?, ignored options?)", call -> shown(digest(call), call.bool(2, false)));
        functions.add(
                "hash_hmac(algo, data, key, binary?)",
                call -> shown(
                        Bytes.hmac(algorithm(call), Bytes.of(call.string(2)), Bytes.of(call.string(1))),
                        call.bool(3, false)));
        functions.add(
                "hash_equals(known_string, user_string)",
                call -> MessageDigest.isEqual(Bytes.of(call.string(0)), Bytes.of(call.string(1))));
        functions.add("crc32(string)", call -> crc32(call.string(0)));
        functions.add("random_bytes(length)", call -> {
            call.budget().expect(call.integer(0, 0), 1);
            byte[] bytes = new byte[Math.max(0, call.integer(0, 0))];
            call.execution().secureRandom().nextBytes(bytes);
            return Bytes.text(bytes);
        });
        functions.add(
                "uniqid(prefix?, more_entropy?)",
                call -> call.string(0)
                        + "%08x%05x"
                                .formatted(
                                        call.execution().now().toEpochSecond(),
                                        call.execution().random().nextInt(1 << 20))
                        + (call.bool(1, false)
                                ? Floats.format(call.execution().random().nextDouble(9.9), 8, ".", "")
                                : ""));
    }

    private static Object decoded(Supplier<byte[]> decoder) {
        try {
            return Bytes.text(decoder.get());
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    /** Strict decoding skips only white space. Otherwise all else is skipped, and so is a last digit that makes no byte. */
    private static String base64Digits(Call call) {
        if (call.bool(1, false)) {
            return call.string(0).replaceAll("\\s", "");
        }
        String digits = call.string(0).replaceAll("[^A-Za-z0-9+/]", "");
        return digits.length() % 4 == 1 ? digits.substring(0, digits.length() - 1) : digits;
    }

    private static long crc32(String string) {
        CRC32 sum = new CRC32();
        sum.update(Bytes.of(string));
        return sum.getValue();
    }

    private static byte[] digest(Call call) {
        return call.string(0).equalsIgnoreCase("crc32b")
                ? ByteBuffer.allocate(Integer.BYTES)
                        .putInt((int) crc32(call.string(1)))
                        .array()
                : Bytes.digest(algorithm(call), Bytes.of(call.string(1)));
    }

    private static String algorithm(Call call) {
        String algorithm = HASHES.get(Texts.lower(call.string(0)));
        if (algorithm == null) {
            throw call.error("supports only " + String.join(", ", new TreeSet<>(HASHES.keySet())));
        }
        return algorithm;
    }

    private static String shown(byte[] hash, boolean binary) {
        return binary ? Bytes.text(hash) : HexFormat.of().formatHex(hash);
    }
}
