package dev.solstice.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.TestSite;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MediaNamesTest {
    private static final String COMPOSED = "M\u00fcller";
    private static final String DECOMPOSED = "Mu\u0308ller";

    @RegisterExtension
    final TestSite site = TestSite.production();

    private MediaLibrary library() {
        return site.bean(MediaLibrary.class);
    }

    private String upload(String folder, String name) {
        return library()
                .upload(Actor.CONSOLE, folder, name, new ByteArrayInputStream(new byte[1]))
                .value();
    }

    private void move(String from, String to) {
        library().move(Actor.CONSOLE, new RelativePath(from), new RelativePath(to));
    }

    private List<String> found(String query) {
        return library().search(query).stream()
                .map(entry -> entry.path().value())
                .toList();
    }

    @Test
    void anUploadThatDiffersOnlyInCaseGetsANumber() {
        upload("", "tea.png");

        assertThat(upload("", "Tea.PNG")).isEqualTo("Tea-2.png");
        assertThat(upload("", "tea.png")).isEqualTo("tea-3.png");
    }

    @Test
    void noOtherChangeMakesANameThatDiffersOnlyInCase() {
        upload("trip", "a.png");
        upload("trip", "b.png");

        assertThat(List.<Runnable>of(
                        () -> upload("Trip", "c.png"),
                        () -> library().createFolder(Actor.CONSOLE, new RelativePath("TRIP")),
                        () -> move("trip/a.png", "trip/B.png"),
                        () -> move("trip/a.png", "Trip/a.png"),
                        () -> move("trip", "Trip/inside")))
                .allSatisfy(
                        change -> assertThatThrownBy(change::run).hasMessageContaining("do not tell such names apart"));
        assertThat(found("")).containsExactly("trip", "trip/a.png", "trip/b.png");
    }

    @Test
    void theCaseOfANameCanBeChanged() {
        upload("trip", "a.png");

        move("trip/a.png", "trip/A.png");
        move("trip", "Trip");

        assertThat(found("")).containsExactly("Trip", "Trip/A.png");
    }

    @Test
    void aNewNameIsComposed() {
        assertThat(upload("", DECOMPOSED + ".png")).isEqualTo(COMPOSED + ".png");
        library().createFolder(Actor.CONSOLE, new RelativePath(DECOMPOSED));
        move(COMPOSED + ".png", DECOMPOSED + ".jpg");

        assertThat(found("")).containsExactly(COMPOSED, COMPOSED + ".jpg");
    }

    @Test
    void aFileThatIsAlreadyDecomposedIsFoundByTheNameThatIsTyped() {
        site.folder("storage/app/media").file(DECOMPOSED + ".txt", "text");

        assertThat(site.get(site.render("{{ '" + COMPOSED + ".txt'|media }}")).ok())
                .isEqualTo("text");
        assertThat(found(COMPOSED)).containsExactly(DECOMPOSED + ".txt");
        assertThat(upload("", COMPOSED + ".txt")).isEqualTo(COMPOSED + "-2.txt");
    }
}
