package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.media.Attachments;
import dev.solstice.model.Records;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BlogDatesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final BlogFixture blog = new BlogFixture(site);

    @BeforeEach
    void writePosts() {
        blog.post("New", Instant.parse("2020-12-31T23:30:00Z"), blog.category("Tea", null));
        blog.post("Old", Instant.parse("2019-03-05T08:00:00Z"));
    }

    private String render(String path, String markup) {
        site.theme().page("/", "[blogPosts]", "{% set post = posts.first %}" + markup);
        return site.get(path).ok();
    }

    @Test
    void aPostsDateIsCarbon() {
        assertThat(render("/", """
                {{ post.published_at }}
                {{ post.published_at.year }} {{ post.published_at.format('j F') }} {{ post.published_at|date('d.m.') }}
                {{ post.published_at.addDay.day }} {{ post.published_at.day }}
                {{ post.published_at < post.created_at ? 'earlier' }} {{ post.published_at > date('2020-01-01') ? 'later' }}
                {{ posts.sortBy('published_at').pluck('title').implode(' ') }}
                {{ post.published_at|json_encode|raw }} {{ post.toArray.published_at }}""").lines())
                .containsExactly(
                        "2020-12-31 23:30:00",
                        "2020 31 December 31.12.",
                        "1 31",
                        "earlier later",
                        "Old New",
                        "\"2020-12-31T23:30:00.000000Z\" 2020-12-31T23:30:00.000000Z");
        assertThat(render("/", "{{ post.published_at.diffForHumans }}")).matches("\\d+ years ago");
    }

    @Test
    void aCategoryHasDatesToo() {
        assertThat(render(
                        "/",
                        "{{ post.categories.first.created_at }}|{{ post.categories.first.updated_at.diffForHumans }}"))
                .matches("\\d{4}-\\d\\d-\\d\\d [\\d:]{8}\\|\\d+ \\w+ ago");
    }

    @Test
    void anImageHasTheDateOfItsUpload() throws IOException {
        Attachments attachments = site.bean(Attachments.class);
        RelativePath image =
                attachments.addForRecord(Actor.CONSOLE, "tea.png", new ByteArrayInputStream(Samples.png(4, 4)));
        Post post = BlogFixture.unsavedPost("Picture", Instant.parse("2022-01-01T00:00:00Z"));
        post.featuredImages.add(image.value());
        Acting.CONSOLE.run(() -> site.bean(Records.class).save(post));
        Files.setLastModifiedTime(
                attachments.locate(image).orElseThrow(), FileTime.from(Instant.parse("2021-06-07T08:09:10Z")));

        assertThat(render(
                        "/",
                        "{{ post.featured_images.first.created_at }} {{ post.featured_images.first.updated_at.year }}"))
                .isEqualTo("2021-06-07 08:09:10 2021");
    }

    @Test
    void theFeedsDatesStayEnglishInAnyLanguage() {
        site.bean(WebsiteEditor.class)
                .create(Actor.CONSOLE, Samples.site("de", "", "/de", "site").with("locale", "de"), null);
        site.theme().page("/rss", "[blogRssFeed]", "");

        assertThat(site.get("/de/rss").ok()).contains("<pubDate>Thu, 31 Dec 2020 23:30:00 +0000</pubDate>");
    }

    @Test
    void datesAreShownAndQueriedInTheSitesTimeZone() {
        site.bean(WebsiteEditor.class)
                .create(Actor.CONSOLE, Samples.site("jp", "", "/jp", "site").with("timezone", "Asia/Tokyo"), null);
        blog.run("$this['v'] = Post::whereYear('published_at', 2021)->whereMonth('published_at', 1)->get();");

        assertThat(render("/jp", "{{ post.published_at }}")).isEqualTo("2021-01-01 08:30:00");
        assertThat(site.get("/jp/code").ok()).isEqualTo("New");
        assertThat(site.get("/code").ok()).isEmpty();
    }
}
