package dev.solstice.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

class ImageFormatsTest {
    private static final String SIZE = "{% set a = image|theme %}{{ a|imageWidth }}x{{ a|imageHeight }}";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private static byte[] sample(String name) throws IOException {
        return new ClassPathResource("images/" + name).getContentAsByteArray();
    }

    private static byte[] drawn(String format, IntBinaryOperator colorAt) throws IOException {
        BufferedImage image = new BufferedImage(80, 40, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < 80 * 40; pixel++) {
            image.setRGB(pixel % 80, pixel / 80, colorAt.applyAsInt(pixel % 80, pixel / 80));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** A JPEG whose stored quarters are red, green (top right), blue (bottom left) and white. */
    private static byte[] withExif(String tiff) throws IOException {
        int[] quarters = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF};
        String jpeg = HexFormat.of().formatHex(drawn("jpg", (x, y) -> quarters[x / 40 + y / 20 * 2]));
        String segment = "ffe1%04x457869660000%s".formatted(8 + tiff.length() / 2, tiff);
        return HexFormat.of().parseHex(jpeg.substring(0, 40) + segment + jpeg.substring(40));
    }

    private Answer resized(String name, byte[] content, String arguments) {
        site.theme().file("assets/" + name, content);
        return site.get(site.render("{{ 'assets/" + name + "'|theme|resize(" + arguments + ") }}"));
    }

    private String size(String name) {
        return site.render("{% set image = 'assets/" + name + "' %}" + SIZE);
    }

    private static BufferedImage pixels(Answer answer) throws IOException {
        assertThat(answer.header("Cache-Control")).contains("immutable");
        return ImageIO.read(new ByteArrayInputStream(answer.response().body()));
    }

    private static void assertColor(int actual, String argb, int tolerance) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            assertThat((actual >> shift) & 0xFF)
                    .as("%08x is near %s", actual, argb)
                    .isCloseTo((HexFormat.fromHexDigits(argb) >> shift) & 0xFF, within(tolerance));
        }
    }

    @Cases("""
            grey.png            ==> ff646464
            grey-alpha.png      ==> 80646464
            grey-16.png         ==> ff646464
            grey-alpha-16.png   ==> 80646464
            grey-keyed.png      ==> ff646464
            grey.jpg            ==> ff646464
            rgba-16.png         ==> 80c83c1e
            palette.png         ==> 80c83c1e
            alpha.webp          ==> 80c83c1e
            animated.webp       ==> ffc83c1e
            profile.png         ==> ffc83c1e
            profile.jpg         ==> ffc83c1e
            profile.webp        ==> ffc83c1e
            damaged-profile.png ==> ffc83c1e
            damaged-profile.jpg ==> ffc83c1e
            cmyk.jpg            ==> ffff0000
            """)
    void everyColorModelKeepsItsColors(String name, String argb) throws IOException {
        // The inks of CMYK depend on the profile that the system has for them.
        int tolerance = name.startsWith("cmyk") ? 40 : 3;

        assertColor(
                pixels(resized(name, sample(name), "20, 0, {extension: 'png'}")).getRGB(10, 5), argb, tolerance);
        assertColor(
                pixels(resized(name, sample(name), "90, 0, {extension: 'png', sharpen: 20}"))
                        .getRGB(10, 5),
                argb,
                tolerance);
    }

    @Cases("""
            alpha.webp  ==> {}                  ==> image/webp ==> 80c83c1e
            palette.png ==> {extension: 'webp'} ==> image/webp ==> 80c83c1e
            profile.jpg ==> {extension: 'WEBP'} ==> image/webp ==> ffc83c1e
            alpha.webp  ==> {extension: 'jpg'}  ==> image/jpeg ==> ffe39d8e
            profile.png ==> {extension: 'gif'}  ==> image/gif  ==> ffc83c1e
            """)
    void theResultIsInTheFormatThatIsAskedFor(String name, String options, String type, String argb)
            throws IOException {
        Answer answer = resized(name, sample(name), "20, 0, " + options);

        assertThat(answer.header("Content-Type")).isEqualTo(type);
        assertThat(new String(answer.response().body(), ISO_8859_1).startsWith("WEBP", 8))
                .isEqualTo(type.endsWith("webp"));
        assertColor(pixels(answer).getRGB(10, 5), argb, 4);
    }

    @Test
    void aWebPIsSmallerAtALowerQuality() throws IOException {
        byte[] busy = drawn("png", (x, y) -> x * y * 7919);

        assertThat(resized("a.png", busy, "0, 0, {extension: 'webp', quality: 20}")
                        .response()
                        .body()
                        .length)
                .isLessThan(resized("b.png", busy, "0, 0, {extension: 'webp'}")
                        .response()
                        .body()
                        .length);
    }

    @Test
    void anotherFormatStandsInWhereWebPCannotBeWritten() throws IOException {
        String tooWideForWebP = "17000, 2, {mode: 'exact'}";

        assertThat(resized("a.webp", sample("alpha.webp"), tooWideForWebP).header("Content-Type"))
                .isEqualTo("image/png");
        assertThat(resized("b.webp", sample("profile.webp"), tooWideForWebP).header("Content-Type"))
                .isEqualTo("image/jpeg");
    }

    @Test
    void fineStripesBecomeTheirAverage() throws IOException {
        byte[] stripes = drawn("png", (x, y) -> x % 2 * 0xFFFFFF);

        assertColor(pixels(resized("a.png", stripes, "10")).getRGB(5, 2), "ff808080", 1);
    }

    @Cases("""
            1 ==> 80x40 ==> ffff0000
            2 ==> 80x40 ==> ff00ff00
            3 ==> 80x40 ==> ffffffff
            4 ==> 80x40 ==> ff0000ff
            5 ==> 40x80 ==> ffff0000
            6 ==> 40x80 ==> ff0000ff
            7 ==> 40x80 ==> ffffffff
            8 ==> 40x80 ==> ff00ff00
            """)
    void aCropIsTakenFromThePhotoAsItIsShown(int orientation, String size, String topLeft) throws IOException {
        byte[] photo = withExif("49492a00080000000100" + "12010300010000000" + orientation + "000000" + "00000000");

        BufferedImage strip = pixels(resized("a.jpg", photo, "40, 10, {mode: 'crop', offset: [0, 999]}"));

        assertThat(size("a.jpg")).isEqualTo(size);
        assertColor(strip.getRGB(3, 3), topLeft, 12);
    }

    @Cases("""
                                                                    ==> 80x40
            4d4d                                                    ==> 80x40
            4d4d002a00000008                                        ==> 80x40
            4d4d002a7fffffff                                        ==> 80x40
            4d4d002affffffff                                        ==> 80x40
            4d4d002a00000008ffff0112                                ==> 80x40
            4d4d002a000000080001011200030000000100090000            ==> 80x40
            4d4d002a000000080009011200030000000100060000876900      ==> 40x80
            """)
    void damagedExifDataIsReadAsFarAsItGoes(String tiff, String size) throws IOException {
        BufferedImage image = pixels(resized("a.jpg", withExif(tiff), "0, 0"));

        assertThat(size("a.jpg")).isEqualTo(size).isEqualTo(image.getWidth() + "x" + image.getHeight());
    }

    @ParameterizedTest
    @ValueSource(strings = {"grey.png", "grey.jpg", "alpha.webp"})
    void anImageThatCannotBeDecodedIsSentAsItIs(String name) throws IOException {
        for (int length : new int[] {0, 11, 45}) {
            byte[] cut = Arrays.copyOf(sample(name), length);

            Answer answer = resized(length + name, cut, "20");

            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.response().body()).isEqualTo(cut);
            assertThat(answer.header("Cache-Control")).contains("no-cache");
        }
        assertThat(size(11 + name)).isEqualTo("0x0");
    }

    @Cases("""
            plain.avif  ==> 40x20
            turned.avif ==> 20x40
            icon.ico    ==> 48x48
            """)
    void aFormatThatIsNotDecodedIsMeasuredAndKeepsItsAddress(String name, String size) throws IOException {
        site.theme().file("assets/" + name, sample(name)).file("assets/misnamed.jpg", sample(name));

        assertThat(size(name)).isEqualTo(size).isEqualTo(size("misnamed.jpg"));
        assertThat(site.render("{{ 'assets/" + name + "'|theme|resize(10) }}"))
                .isEqualTo("/themes/site/assets/" + name);
    }

    @Cases("""
            <svg width="30px" height="1in"/>                                ==> 30x96
            <?xml version="1.0"?><!-- a --><svg viewBox="-1,0 24 12.4"/>    ==> 24x12
            <svg width="100%" height="50" viewBox="0 0 20 10"/>             ==> 100x50
            <svg/>                                                          ==> 0x0
            """)
    void anSvgIsMeasuredByItsAttributes(String svg, String size) {
        site.theme().file("assets/a.svg", svg);

        assertThat(size("a.svg")).isEqualTo(size);
    }
}
