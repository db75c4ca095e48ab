package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.solstice.testing.Client;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slf4j.LoggerFactory;

class ImageLimitsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private void addBlankImage(String name, int width, int height) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        site.folder("storage/app/media").file(name, png.toByteArray());
    }

    @Test
    void aPhotoOfA50MegapixelCameraIsWithinTheLimitOf50() throws IOException {
        addBlankImage("phone.png", 8160, 6144);

        assertThat(site.get(site.render("{{ 'phone.png'|media|resize(40) }}")).status())
                .isEqualTo(200);
        assertThat(site.administrator().get("/backend/media?query=phone").html().select(".tiles img"))
                .hasSize(1);
    }

    @Test
    void theMediaScreenExplainsAnImageThatIsOverTheLimit() throws IOException {
        addBlankImage("huge.png", 8500, 6000);
        Client admin = site.administrator();

        Document library = admin.get("/backend/media?query=huge").html();
        Document item = admin.get("/backend/media/item?path=huge.png").html();

        assertThat(library.select(".tiles img")).isEmpty();
        assertThat(library.select(".tiles .warning").text()).isEqualTo("Too many pixels to resize");
        assertThat(item.select(".notice.warning").text()).contains("8500 × 6000 pixels", "limit of 50 megapixels");
        assertThat(item.select("a[href*=crop]")).isEmpty();
    }

    @Test
    void aFormatThatCannotBeWrittenGivesTheImagesOwnAndOneLineInTheLog() throws IOException {
        site.theme().file("assets/wanted.png", Samples.png(40, 20));
        Logger logger = (Logger) LoggerFactory.getLogger(Resizer.class);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        try {
            assertThat(site.render("""
                    {% for extension in ['avif', 'AVIF', 'auto', 'JPEG', ''] -%}
                    {{ 'assets/wanted.png'|theme|resize(9, 9, {extension: extension})|split('.')|last }}
                    {% endfor %}""")).isEqualToIgnoringWhitespace("png png png jpg png");
        } finally {
            logger.detachAppender(log);
        }

        assertThat(log.list)
                .singleElement()
                .extracting(ILoggingEvent::getFormattedMessage)
                .asString()
                .contains("wanted.png is resized to png, because \"avif\" cannot be written");
    }
}
