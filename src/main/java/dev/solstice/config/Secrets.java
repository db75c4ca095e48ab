package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Bytes;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Supplier;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** Encrypts what the database must hold but a copy of the database must not give away. */
@Service
public class Secrets {
    /** Where the key is kept, under {@code storage}, unless {@code solstice.key} is set. */
    public static final String KEY_FILE = "encryption.key";

    private final Supplier<BytesEncryptor> encryptor;

    Secrets(SolsticeProperties properties) {
        this.encryptor = SingletonSupplier.of(() -> AesGcmBytesEncryptor.withSecretKey(new SecretKeySpec(
                        Bytes.digest("SHA-256", key(properties).getBytes(UTF_8)), "AES"))
                .build());
    }

    public String encrypt(String text) {
        return Base64.getEncoder().encodeToString(encryptor.get().encrypt(text.getBytes(UTF_8)));
    }

    public String decrypt(String encrypted) {
        try {
            return new String(encryptor.get().decrypt(Base64.getDecoder().decode(encrypted)), UTF_8);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Refusal(
                    "A stored value was encrypted with another key. Every server of a site needs the same solstice.key.",
                    e);
        }
    }

    private static String key(SolsticeProperties properties) {
        if (!properties.key().isEmpty()) {
            return properties.key();
        }
        Path file = properties.storage(KEY_FILE);
        try {
            try {
                String fresh =
                        HexFormat.of().formatHex(KeyGenerators.secureRandom(32).generateKey());
                Files.writeString(file, fresh, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                return fresh;
            } catch (FileAlreadyExistsException madeBefore) {
                return Files.readString(file).strip();
            }
        } catch (IOException e) {
            throw Refusal.disk("storage/" + KEY_FILE + " cannot be used", e);
        }
    }
}
