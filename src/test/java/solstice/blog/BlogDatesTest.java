package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.testing.Samples;
import dev.solstice.testing.TestSite;
import dev.solstice.theme.WebsiteEditor;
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
    void datesAreShownAndQueriedInTheSitesTimeZone() {
        site.bean(WebsiteEditor.class)
                .create(Actor.CONSOLE, Samples.site("jp", "", "/jp", "site").with("timezone", "Asia/Tokyo"), null);
        blog.run("$this['v'] = Post::whereYear('published_at', 2021)->whereMonth('published_at', 1)->get();");

        assertThat(render("/jp", "{{ post.published_at }}")).isEqualTo("2021-01-01 08:30:00");
        assertThat(site.get("/jp/code").ok()).isEqualTo("New");
        assertThat(site.get("/code").ok()).isEmpty();
    }
}
