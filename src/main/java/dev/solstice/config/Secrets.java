package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.stereotype.Service;

/** Encrypts what the database must hold but a copy of the database must not give away. It is thread-safe. */
@Service
public class Secrets {
    /** Where the key is kept, under {@code storage}, unless {@code solstice.key} is set. */
    public static final String KEY_FILE = "encryption.key";

    private static final String DAMAGED = KeyFile.NAME + " is empty or incomplete. Put it back from a backup. "
            + "If it is a short key of your own, set solstice.key to it. If it is lost, delete the file and enter the stored passwords again.";

    private final String configuredKey;
    private final KeyFile file;

    /** Null until the file has given a whole key, so that a file which is put back counts without a restart. */
    private volatile @Nullable String keyFromFile;

    @Autowired
    Secrets(SolsticeProperties properties) {
        this(properties.key(), new KeyFile(properties.storage(KEY_FILE)));
    }

    Secrets(String configuredKey, KeyFile file) {
        this.configuredKey = configuredKey;
        this.file = file;
    }

    /** Makes the key file on first use. Throws a {@link Refusal} if that file is damaged. */
    public String encrypt(String text) {
        String key = key().orElseGet(file::create);
        if (isDamaged(key)) {
            throw new Refusal(DAMAGED);
        }
        return Base64.getEncoder().encodeToString(cipher(key).encrypt(text.getBytes(UTF_8)));
    }

    /** Throws a {@link Refusal} that says whether the key is missing, damaged or another one. */
    public String decrypt(String encrypted) {
        Optional<String> key = key();
        // The first release took an empty file for a key, and what it stored must stay readable.
        return key.flatMap(known -> decrypt(encrypted, known))
                .or(() -> decrypt(encrypted, ""))
                .orElseThrow(() -> new Refusal("A stored secret cannot be read. " + explain(key)));
    }

    /** The cipher's exception is dropped, because logs show the deepest cause, and "Tag mismatch!" helps nobody. */
    private static Optional<String> decrypt(String encrypted, String key) {
        try {
            return Optional.of(
                    new String(cipher(key).decrypt(Base64.getDecoder().decode(encrypted)), UTF_8));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException wrongKeyOrDamaged) {
            return Optional.empty();
        }
    }

    private String explain(Optional<String> key) {
        if (key.isEmpty()) {
            return "Its key is lost: " + KeyFile.NAME + " is missing, and solstice.key is not set. "
                    + "Put the key back from a backup, or enter the secret again.";
        }
        if (isDamaged(key.get())) {
            return DAMAGED;
        }
        return "It was encrypted with another key than the one in "
                + (configuredKey.isEmpty() ? KeyFile.NAME : "solstice.key")
                + ". Put the earlier key back and restart, or enter the secret again. "
                + "Every server of a site needs the same solstice.key.";
    }

    private Optional<String> key() {
        if (!configuredKey.isEmpty()) {
            return Optional.of(configuredKey);
        }
        if (keyFromFile != null) {
            return Optional.of(keyFromFile);
        }
        Optional<String> content = file.read();
        content.filter(key -> !isDamaged(key)).ifPresent(key -> keyFromFile = key);
        return content;
    }

    private boolean isDamaged(String key) {
        return configuredKey.isEmpty() && KeyFile.isDamaged(key);
    }

    private static BytesEncryptor cipher(String key) {
        return AesGcmBytesEncryptor.withSecretKey(
                        new SecretKeySpec(Bytes.digest("SHA-256", key.getBytes(UTF_8)), "AES"))
                .build();
    }
}
