package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Acting;
import dev.solstice.model.Records;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BlogManualTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @Test
    void theExampleOfAPostsFieldsRuns() throws IOException {
        String example = Files.readString(Path.of("docs/blog.md")).split("```(?:twig)?\n", 3)[1];
        site.theme()
                .file("pages/news.htm", example)
                .file("pages/blog/post.htm", "url = /post/:slug\n[blogPost]\n==\n")
                .file("pages/blog/category.htm", "url = /category/:slug\n==\n");
        Path photo = site.home().resolve("storage/app/uploads/public/photo.png");
        Files.createDirectories(photo.getParent());
        Files.copy(Path.of("src/test/resources/images/palette.png"), photo);
        Post post = BlogFixture.unsavedPost(
                "Tea", Instant.parse("2020-03-04T12:00:00Z"), new BlogFixture(site).category("Drinks", null));
        post.featuredImages.add("photo.png");
        Acting.CONSOLE.run(() -> site.bean(Records.class).save(post));

        Document page = site.get("/news").html();

        assertThat(page.text()).isEqualTo("Tea 4 March 2020 Start of Tea Drinks");
        assertThat(page.select("a").eachAttr("href"))
                .containsExactly(site.origin() + "/post/tea", site.origin() + "/category/drinks");
        assertThat(page.select("img").attr("src")).contains("/resize");
    }
}
