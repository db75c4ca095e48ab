package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MediaFacadeTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    @BeforeEach
    void fillTheLibrary() throws IOException {
        site.folder("storage/app/media/g")
                .file("B é.JPG", new byte[2048])
                .file("a.png", "abc")
                .file("c.pdf", "a")
                .file(".hidden.png", "")
                .file("z/song.mp3", "ab");
        Files.setLastModifiedTime(
                site.home().resolve("storage/app/media/g/c.pdf"), FileTime.from(Instant.parse("2020-01-02T12:00:00Z")));
    }

    @Cases("""
            listFolderContents()                                  ==> /g
            listFolderContents('/g/')                             ==> /g/z /g/a.png /g/B é.JPG /g/c.pdf
            listFolderContents('g', MediaLibrary::SORT_BY_SIZE)   ==> /g/z /g/c.pdf /g/a.png /g/B é.JPG
            listFolderContents('g', ['by' => 'title', 'direction' => 'desc'], 'image') ==> /g/z /g/B é.JPG /g/a.png
            listFolderContents('g', 'modified', MediaLibraryItem::FILE_TYPE_DOCUMENT, true) ==> /g/c.pdf
            listFolderContents('missing')                         ==>
            findFiles('G/ .', 'size', 'audio')                    ==> /g/z/song.mp3
            """)
    void foldersComeFirstAndFilesAreSortedAndFiltered(String call, String expected) {
        assertThat(page.json("collect(MediaLibrary::instance()->" + call + ")->pluck('path')->implode(' ')"))
                .isEqualTo('"' + expected + '"');
    }

    @Test
    void anItemHasWintersMembers() {
        site.theme()
                .page(
                        "/",
                        "==\nfunction onStart() { $this['items'] = System\\Classes\\MediaLibrary::instance()->listFolderContents('g'); }",
                        "{% for i in items %}{{ [i.type, i.getFileType(), i.publicUrl, i.size, i.sizeToString()]|join(' ') }}|"
                                + "{% endfor %}{{ items[3].lastModified }} {{ items[3].lastModifiedAsString }}");

        assertThat(site.get("/").ok().split("\\|", -1))
                .containsExactly(
                        "folder  /storage/app/media/g/z 1 1 item",
                        "file image /storage/app/media/g/a.png 3 3 bytes",
                        "file image /storage/app/media/g/B%20%C3%A9.JPG 2048 2.00 KB",
                        "file document /storage/app/media/g/c.pdf 1 1 byte",
                        "1577966400 Jan 2, 2020");
    }

    @Test
    void codeCanAskWhatExists() {
        assertThat(page.json("[MediaLibrary::exists('/g/a.png'), MediaLibrary::exists('g/b.png'),"
                        + " MediaLibrary::folderExists('g/z'), MediaLibrary::folderExists('g/a.png'),"
                        + " MediaLibrary::listAllDirectories(), MediaLibrary::listAllDirectories(['/g/z'])]"))
                .isEqualTo("[true,false,true,false,[\"/\",\"/g\",\"/g/z\"],[\"/\",\"/g\"]]");
    }

    @Test
    void aPathOutOfTheLibraryIsRefused() {
        assertThat(page.run("MediaLibrary::instance()->listFolderContents('g/../..');")
                        .error())
                .contains("Invalid file path specified");
    }

    @Test
    void aCachedListingShowsAFileThatWasCopiedIntoTheFolder() throws IOException {
        assertThat(page.json("count(MediaLibrary::instance()->listFolderContents('g/z'))"))
                .isEqualTo("1");

        Files.writeString(site.home().resolve("storage/app/media/g/z/new.txt"), "");

        await().until(() -> site.get("/").ok().equals("2"));
    }
}
