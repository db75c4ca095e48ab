package dev.solstice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import dev.solstice.config.BundledFiles;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.crypto.spec.SecretKeySpec;
import javax.imageio.ImageIO;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.api.Assertions;

/** Files for tests to upload or install. */
public final class Samples {
    private Samples() {}

    /** A manifest with a field of every type. */
    public static String everyField() {
        return BundledFiles.text("forms/every-field.yaml");
    }

    public static byte[] png(int width, int height) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }

    /** The entries are given as name, text, name, text. */
    public static Path zip(Path file, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry(entries[i]));
                zip.write(entries[i + 1].getBytes(UTF_8));
            }
        }
        return file;
    }

    /** What an authenticator app with that secret shows. */
    public static String totp(String secret, Instant at) {
        return Assertions.assertDoesNotThrow(() -> new TimeBasedOneTimePasswordGenerator()
                .generateOneTimePasswordString(new SecretKeySpec(new Base32().decode(secret), "HmacSHA1"), at));
    }

    public static PhpArray site(String code, String host, String prefix, String theme) {
        return new Website(code, code, host, prefix, theme, "en", ZoneId.of("UTC")).values();
    }
}
