package dev.solstice.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseCollisionsTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "pages/contact.htm,    pages/Contact.htm,       pages/contact.htm",
        "pages/contact.htm,    pages/contact.HTM,       pages/contact.htm",
        "pages/blog/post.htm,  pages/Blog/list.htm,     pages/blog",
        "pages/caf\u00e9.htm,  pages/CAFE\u0301.htm,    pages/caf\u00e9.htm",
        "pages/οδος.htm,       pages/ΟΔΟΣ.htm,          pages/οδος.htm",
        "pages/contact.htm,    pages/contact.htm,",
        "pages/resume.htm,     pages/résumé.htm,",
        "pages/contact.htm,    partials/Contact.htm,"
    })
    void anotherSpellingOfAPathIsFoundInAListAndOnTheDisk(String existing, String wanted, String collision)
            throws IOException {
        Optional<RelativePath> expected = Optional.ofNullable(collision).map(RelativePath::new);
        Folder folder = Folder.at(root);
        folder.write(new RelativePath(existing), new byte[0]);

        assertThat(new CaseCollisions(List.of(new RelativePath(existing))).find(new RelativePath(wanted)))
                .isEqualTo(expected);
        assertThat(folder.caseCollision(new RelativePath(wanted))).isEqualTo(expected);
    }
}
