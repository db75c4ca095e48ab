package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Jar;
import dev.solstice.testing.ThemeFolder;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;

class LargeImagesIT {
    @TempDir
    Path home;

    /** 48 megapixels, red on the left and blue on the right, as the WebP sample is. */
    private static BufferedImage photo() {
        BufferedImage image = new BufferedImage(8000, 6000, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.RED);
        canvas.fillRect(0, 0, 4000, 6000);
        canvas.setColor(Color.BLUE);
        canvas.fillRect(4000, 0, 4000, 6000);
        return image;
    }

    private static byte[] encode(BufferedImage image, String format, Consumer<ImageWriteParam> options)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        options.accept(parameters);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, null), parameters);
        }
        return bytes.toByteArray();
    }

    @Test
    void severalPhotosOf48MegapixelsAreResizedAtOnceInASmallHeap() throws IOException {
        BufferedImage photo = photo();
        new ThemeFolder(home.resolve("themes/site"), () -> {})
                .file("theme.yaml", "name: Site\n")
                .file("assets/a.jpg", encode(photo, "jpg", defaults -> {}))
                .file(
                        "assets/progressive.jpg",
                        encode(photo, "jpg", options -> options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT)))
                .file("assets/a.png", encode(photo, "png", defaults -> {}))
                .file("assets/a.webp", new ClassPathResource("images/48-megapixels.webp").getContentAsByteArray())
                .page("/", "{{ ('assets/' ~ get('name'))|theme|resize(get('width')) }}");

        try (Jar jar = Jar.quick(home, Map.of("solstice.active-theme", "site", "java.tool.options", "-Xmx256m"))
                .serve()) {
            List<CompletableFuture<Void>> checks = List.of(
                    check(jar, "a.jpg", 400),
                    check(jar, "a.jpg", 2400),
                    check(jar, "progressive.jpg", 400),
                    check(jar, "a.png", 400),
                    check(jar, "a.webp", 400));
            checks.forEach(CompletableFuture::join);

            Answer tooLargeForTheHeap = resized(jar, "a.png", 7900);
            assertThat(tooLargeForTheHeap.response().body())
                    .isEqualTo(jar.client()
                            .get("/themes/site/assets/a.png")
                            .response()
                            .body());
        }
    }

    private static Answer resized(Jar jar, String name, int width) {
        return jar.client()
                .get(jar.client().get("/?name=" + name + "&width=" + width).ok().replace(jar.origin(), ""));
    }

    private static CompletableFuture<Void> check(Jar jar, String name, int width) {
        return CompletableFuture.runAsync(
                () -> {
                    byte[] body = resized(jar, name, width).response().body();
                    BufferedImage image = assertDoesNotThrow(() -> ImageIO.read(new ByteArrayInputStream(body)));
                    int bottom = width * 3 / 4 - 1;

                    assertThat(image.getWidth()).as(name).isEqualTo(width);
                    assertThat(new Color(image.getRGB(0, 0)).getRed()).as(name).isGreaterThan(240);
                    assertThat(new Color(image.getRGB(width - 1, bottom)).getBlue())
                            .as(name)
                            .isGreaterThan(240);
                },
                task -> new Thread(task).start());
    }
}
