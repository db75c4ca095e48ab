package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.value.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;

class SecretsTest {
    @TempDir
    Path storage;

    private Path file() {
        return storage.resolve(Secrets.KEY_FILE);
    }

    private Secrets afterAStart() {
        return new Secrets("", new KeyFile(file()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "3fa9c1", "\0\0\0\0"})
    void aHalfWrittenKeyIsRefusedAndKept(String content) throws IOException {
        String encrypted = afterAStart().encrypt("tea");
        Files.writeString(file(), content);

        assertThatThrownBy(() -> afterAStart().encrypt("tea")).hasMessageContaining("is empty or incomplete");
        assertThatThrownBy(() -> afterAStart().decrypt(encrypted)).hasMessageContaining("is empty or incomplete");
        assertThat(Files.readString(file())).isEqualTo(content);
    }

    @Test
    void aLostKeyIsNamedAndNotReplacedByReading() throws IOException {
        String encrypted = afterAStart().encrypt("tea");
        Path aside = Files.move(file(), storage.resolve("aside"));
        Secrets secrets = afterAStart();

        assertThatThrownBy(() -> secrets.decrypt(encrypted)).hasMessageContaining("encryption.key is missing");
        assertThat(file()).doesNotExist();

        Files.move(aside, file());
        assertThat(secrets.decrypt(encrypted)).isEqualTo("tea");
    }

    @Test
    void aChangedKeyIsNamedEvenByALogOfTheDeepestCause() throws IOException {
        String encrypted = afterAStart().encrypt("tea");
        Files.writeString(file(), "a phrase of the operator's own\n");

        assertThatThrownBy(() -> afterAStart().decrypt(encrypted))
                .hasMessageContaining("another key than the one in storage/encryption.key")
                .hasNoCause();
        assertThatThrownBy(() -> new Secrets("abc", new KeyFile(file())).decrypt(encrypted))
                .hasMessageContaining("another key than the one in solstice.key");
        assertThat(afterAStart().decrypt(afterAStart().encrypt("coffee"))).isEqualTo("coffee");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "AA==", "not Base64"})
    void aValueThatWasNeverEncryptedIsRefused(String stored) {
        assertThatThrownBy(() -> afterAStart().decrypt(stored)).isInstanceOf(Refusal.class);
    }

    @Test
    void whatWasStoredUnderAnEmptyKeyStaysReadable() {
        byte[] stored = AesGcmBytesEncryptor.withSecretKey(
                        new SecretKeySpec(Bytes.digest("SHA-256", new byte[0]), "AES"))
                .build()
                .encrypt("tea".getBytes(UTF_8));
        afterAStart().encrypt("makes a key");

        assertThat(afterAStart().decrypt(Base64.getEncoder().encodeToString(stored)))
                .isEqualTo("tea");
    }

    @Test
    void serversThatMakeTheKeyAtOnceAgreeOnOneThatOnlyItsOwnerCanRead() throws IOException {
        List<CompletableFuture<String>> encrypted = Stream.generate(this::afterAStart)
                .limit(8)
                .map(secrets ->
                        CompletableFuture.supplyAsync(() -> secrets.encrypt("tea"), task -> new Thread(task).start()))
                .toList();

        assertThat(encrypted)
                .map(CompletableFuture::join)
                .map(afterAStart()::decrypt)
                .containsOnly("tea");
        assertThat(storage.toFile().list()).containsExactly(Secrets.KEY_FILE);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
    }
}
