package dev.solstice.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AttachmentMembersTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private String rendered(String fileName, String markup) {
        site.theme()
                .file(
                        "theme.yaml",
                        "name: Site\nform: {fields: {file: {type: fileupload, default: a1/%s}}}".formatted(fileName));
        return site.render("{% set file = this.theme.file %}" + markup);
    }

    @Test
    void anImageHasItsDimensionsAndItsSize() throws IOException {
        site.folder(Attachments.ADDRESS).file("a1/my photo.png", Arrays.copyOf(Samples.png(40, 20), 1536));

        assertThat(
                        rendered(
                                "my photo.png",
                                "{{ [file.width, file.height, file.file_size, file.size, file.sizeToString, file.getContentType()]|join('|') }}"))
                .isEqualTo("40|20|1536|1.50 KB|1.50 KB|image/png");
        assertThat(rendered("my photo.png", "{{ file.getLastModified() == file.created_at.timestamp }}"))
                .isEqualTo("1");
    }

    @Test
    void aDocumentADamagedImageAndAFileThatIsGoneHaveNoDimensions() {
        site.folder(Attachments.ADDRESS).file("a1/a.pdf", "%PDF").file("a1/damaged.png", "x");
        String markup = "[{{ file.width }}{{ file.height }}] {{ file.sizeToString() }}";

        assertThat(rendered("a.pdf", markup)).isEqualTo("[] 4 bytes");
        assertThat(rendered("damaged.png", markup)).isEqualTo("[] 1 byte");
        assertThat(rendered("gone.png", markup)).isEqualTo("[] 0 bytes");
    }
}
