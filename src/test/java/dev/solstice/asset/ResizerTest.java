package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.storage.Folder;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResizerTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    /** 400 by 200, red on the left and blue on the right. */
    private static byte[] picture(String format) throws IOException {
        BufferedImage image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 400 * 200)
                .forEach(pixel -> image.setRGB(pixel % 400, pixel / 400, pixel % 400 < 200 ? 0xFF0000 : 0x0000FF));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private BufferedImage fetch(String address) throws IOException {
        Answer answer = site.get(address);
        assertThat(answer.header("Cache-Control")).contains("immutable");
        return ImageIO.read(new ByteArrayInputStream(answer.response().body()));
    }

    @Cases("""
            100                                     ==> 100x50
            false, 100                              ==> 200x100
            100, 100                                ==> 100x50
            100, 100, {mode: 'portrait'}            ==> 200x100
            100, 20, {mode: 'fit'}                  ==> 40x20
            100, 100, {mode: 'exact', sharpen: 50, extension: 'jpg'} ==> 100x100
            90, 100, {mode: 'crop', extension: 'gif'} ==> 90x100
            """)
    void anImageIsResizedAsItsModeSaysAndItsSizeIsKnownBeforehand(String arguments, String expected)
            throws IOException {
        site.folder("storage/app/media").file("my trip/a b.png", picture("png"));

        String[] printed = site.render("{% set url = 'my trip/a b.png'|media|resize(" + arguments
                        + ") %}{{ url }} {{ url|imageWidth }}x{{ url|imageHeight }}")
                .split(" ", -1);
        BufferedImage image = fetch(printed[0]);

        assertThat(printed[1]).isEqualTo(expected).isEqualTo(image.getWidth() + "x" + image.getHeight());
    }

    @Test
    void aPhotoIsTurnedAsItsExifDataSays() throws IOException {
        String quarterTurn =
                "ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000";
        String jpeg = HexFormat.of().formatHex(picture("jpg"));
        site.theme()
                .file(
                        "assets/a.jpg",
                        HexFormat.of().parseHex(jpeg.substring(0, 40) + quarterTurn + jpeg.substring(40)));

        BufferedImage image = fetch(site.render("{{ 'assets/a.jpg'|theme|resize(50) }}"));

        assertThat(site.render("{{ 'assets/a.jpg'|theme|imageWidth }}")).isEqualTo("200");
        assertThat(image.getHeight()).isEqualTo(100);
        assertThat(new Color(image.getRGB(45, 5)).getRed()).isGreaterThan(200);
    }

    @Test
    void whatIsNoImageOfThisSiteComesBackUnchanged() {
        assertThat(site.render(
                        "{{ 'https://example.org/a.png'|resize(9) }} {{ '../../database.mv.db'|media|resize(9) }}"))
                .isEqualTo("https://example.org/a.png /storage/app/media/../../database.mv.db");
    }

    @Test
    void anAddressCannotBeMadeUpAndAResultCannotBeHuge() throws IOException {
        site.theme().file("assets/a.png", picture("png"));
        String address = site.render("{{ 'assets/a.png'|theme|resize(20000) }}");

        assertThat(site.get(address).error()).contains("limit of 50 megapixels");
        assertThat(site.get(address.replaceFirst("/resizer/.", "/resizer/A")).status())
                .isEqualTo(404);
    }

    @Test
    void anImageWithTooManyPixelsIsRefusedAndTheLimitNamed() throws IOException {
        byte[] png = picture("png");
        int widthInHeader = 16;
        ByteBuffer.wrap(png).putInt(widthInHeader, 1_000_000);
        site.theme().file("assets/a.png", png);

        Answer answer = site.get(site.render("{{ 'assets/a.png'|theme|resize(20) }}"));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.body()).contains("limit of 50 megapixels");
    }

    @Test
    void anAddressKeepsWorkingAfterItsImageHasLeftTheCache() throws IOException {
        site.theme().file("assets/a.png", picture("png"));
        String address = site.render("{{ 'assets/a.png'|theme|resize(20) }}");
        fetch(address);
        Path cache = site.home().resolve("storage/cache/resized");
        Folder.list(cache).forEach(entry -> entry.toFile().setLastModified(0));

        site.bean(AssetCaches.Sweeper.class).sweep();

        assertThat(cache).isEmptyDirectory();
        assertThat(fetch(address).getWidth()).isEqualTo(20);
    }

    @Test
    void theMediaLibraryServesOnlyListedKindsOfFile() {
        site.folder("storage/app/media").file("a b.txt", "text").file("page.html", "secret");

        assertThat(site.get(site.render("{{ 'a b.txt'|media }}")).ok()).isEqualTo("text");
        assertThat(site.get("/storage/app/media/page.html").status()).isEqualTo(404);
        assertThat(site.get("/storage/app/media/%2e%2e%2f%2e%2e%2fdatabase.mv.db")
                        .status())
                .isEqualTo(404);
    }
}
