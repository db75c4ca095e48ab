package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BlogSlugsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final BlogFixture blog = new BlogFixture(site);

    @Cases("""
            ホテル、ガイド    ==> hoteru-gaido
            서울 호텔       ==> seoul-hotel
            北京tea        ==> bei-jing-tea
            ไทย            ==> aithy
            Ёжик © 5€ 😀   ==> ezik-5eur
            """)
    void aSlugComesFromATitleInAnyScript(String title, String slug) {
        assertThat(blog.post(title, null).slug).isEqualTo(slug);
        assertThat(blog.category(title, null).slug).isEqualTo(slug);
    }

    @Test
    void aTitleWithoutLettersGetsTheNameOfItsKind() {
        assertThat(blog.post("😀", null).slug).isEqualTo("post");
    }

    @Test
    void aThemesOwnSlugStillDropsWhatWintersDrops() {
        assertThat(blog.code("Str::slug('서울 tea')")).isEqualTo("tea");
    }
}
