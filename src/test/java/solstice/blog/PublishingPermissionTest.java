package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.account.Accounts;
import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.account.Roles;
import dev.solstice.model.Records;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PublishingPermissionTest {
    private static final String POSTS = "/backend/records/solstice.blog.posts";
    private static final Instant PAST = Instant.parse("2026-01-01T12:00:00.123456Z");

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final BlogFixture blog = new BlogFixture(site);
    private Records records;
    private Client writer;

    @BeforeEach
    void signInAsWriter() {
        records = site.bean(Records.class);
        site.bean(Accounts.class)
                .create(
                        "writer",
                        TestSite.PASSWORD,
                        site.bean(Roles.class).create(Actor.CONSOLE, "Writer", Set.of(BlogPlugin.POSTS)));
        writer = site.newVisitor();
        writer.signIn("writer", TestSite.PASSWORD);
    }

    private Answer submit(String action, Post post) {
        return writer.submit(POSTS + action, Map.of("id", String.valueOf(post.id())));
    }

    private String live() {
        return blog.code("Post::isPublished()->get()");
    }

    @Test
    void aWriterCannotTakeDownAPublishedOrScheduledPost() {
        Answer refused = submit("/delete", blog.post("Live", PAST));

        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.html().text()).contains("delete the published post \"Live\"", "Blog publishing");
        assertThat(submit("/delete", blog.post("Soon", Instant.now().plus(Duration.ofDays(1))))
                        .status())
                .isEqualTo(403);
        assertThat(blog.code("Post::all()")).isEqualTo("Live Soon");
    }

    @Test
    void aWriterCannotRestoreOrDestroyAPublishedPostInTheTrash() {
        Post post = blog.post("Withdrawn", PAST);
        blog.trash(post);

        assertThat(submit("/restore", post).status()).isEqualTo(403);
        assertThat(submit("/delete?trash=1", post).status()).isEqualTo(403);
        assertThat(live()).isEmpty();

        site.administrator().submit(POSTS + "/restore", Map.of("id", String.valueOf(post.id())));
        assertThat(live()).isEqualTo("Withdrawn");
    }

    @Test
    void aWriterCanTrashRestoreAndDestroyADraft() {
        Post draft = blog.post("Draft", null);

        assertThat(List.of("/delete", "/restore", "/delete", "/delete?trash=1"))
                .allSatisfy(action -> assertThat(submit(action, draft).status()).isEqualTo(303));
        assertThat(records.withTrashed(() -> records.all(Post.class))).isEmpty();
    }

    @Test
    void aWriterCanCorrectAPublishedPostWhichStaysPublished() {
        String form = POSTS + "/edit?id=" + blog.post("Typo", PAST).id();
        String version = writer.get(form).html().select("[name=version]").val();

        writer.submit(form, Map.of("version", version, "form[title]", "Corrected", "form[published]", "0"));

        assertThat(live()).isEqualTo("Corrected");
    }

    @Test
    void theServiceRefusesWhateverChangesWhetherOrWhenAPostAppears() {
        Post unpublished = blog.post("Live", PAST);
        unpublished.published = false;
        Post postponed = blog.post("Dated", PAST);
        postponed.publishedAt = Instant.now().plus(Duration.ofDays(1));
        Post published = blog.post("Draft", null);
        published.published = true;
        Acting asWriter = new Acting(new Actor("writer", Set.of(BlogPlugin.POSTS)), "main", ZoneOffset.UTC);

        assertThat(List.<Supplier<Post>>of(
                        () -> records.save(unpublished),
                        () -> records.save(postponed),
                        () -> records.save(published),
                        () -> records.save(BlogFixture.unsavedPost("New", PAST))))
                .allSatisfy(change -> assertThatThrownBy(() -> asWriter.run(change))
                        .hasMessageContaining("may not change whether or when"));
        assertThat(live()).isEqualTo("Live Dated");
    }
}
