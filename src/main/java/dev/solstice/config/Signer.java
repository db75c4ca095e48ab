package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.springframework.stereotype.Service;

/**
 * Packs instructions into a URL that nobody else can make. The key is in the database, so any server of the site can
 * follow them, with nothing else stored.
 */
@Service
public class Signer {
    private static final int SIGNATURE_BYTES = 12;
    private static final String SEPARATOR = "\0";

    private final byte[] key;

    Signer(Parameters parameters) {
        byte[] fresh = new byte[32];
        new SecureRandom().nextBytes(fresh);
        this.key = HexFormat.of()
                .parseHex(parameters.setOnce("signing.key", HexFormat.of().formatHex(fresh)));
    }

    /** A token of letters, digits, dashes and underscores. It is signed, not secret. */
    public String seal(List<String> words) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflating = new DeflaterOutputStream(packed)) {
            deflating.write(String.join(SEPARATOR, words).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        packed.writeBytes(signature(packed.toByteArray()));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    }

    /** Empty unless the token was sealed by this site. */
    public Optional<List<String>> open(String token) {
        try {
            byte[] bytes = Base64.getUrlDecoder().decode(token);
            byte[] packed = Arrays.copyOf(bytes, Math.max(0, bytes.length - SIGNATURE_BYTES));
            if (!MessageDigest.isEqual(signature(packed), Arrays.copyOfRange(bytes, packed.length, bytes.length))) {
                return Optional.empty();
            }
            try (InputStream inflating = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                return Optional.of(List.of(new String(inflating.readAllBytes(), UTF_8).split(SEPARATOR, -1)));
            }
        } catch (IllegalArgumentException | IOException malformed) {
            return Optional.empty();
        }
    }

    private byte[] signature(byte[] packed) {
        return Arrays.copyOf(Bytes.hmac("SHA-256", key, packed), SIGNATURE_BYTES);
    }
}
