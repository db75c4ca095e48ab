package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class BlogScopesTest {
    private static final String DRAFT_OR_LIVE = "Post::where('slug', 'draft')->orWhere('slug', 'live')";

    @RegisterExtension
    final TestSite site;

    private final BlogFixture blog;
    private Category tea;

    BlogScopesTest(Databases database) {
        site = TestSite.withExamples(database);
        blog = new BlogFixture(site);
    }

    @BeforeEach
    void writePosts() {
        Instant past = Instant.parse("2026-01-01T12:00:00Z");
        tea = blog.category("Tea", null);
        blog.post("Live", past, tea);
        blog.post("Other", past);
        blog.post("Draft", null, blog.category("Plans", null));
        blog.post("Scheduled", Instant.now().plus(Duration.ofDays(1)), tea);
        blog.trash(blog.post("Trashed", past, tea));
    }

    @Test
    void aScopeLimitsEveryClauseBeforeIt() {
        assertThat(
                        List.of(
                                DRAFT_OR_LIVE + "->isPublished()->get()",
                                DRAFT_OR_LIVE + "->orWhere('slug', 'scheduled')->isPublished()->paginate()",
                                DRAFT_OR_LIVE + "->listFrontEnd()",
                                DRAFT_OR_LIVE + "->listFrontEnd(['published' => false, 'exceptPost' => 'draft'])",
                                DRAFT_OR_LIVE + "->filterCategories([" + tea.id() + "])->get()",
                                "Post::where(fn ($q) => $q->where('slug', 'draft')->orWhere('slug', 'live')->isPublished())->get()"))
                .allSatisfy(query -> assertThat(blog.code(query)).isEqualTo("Live"));
        assertThat(blog.code(DRAFT_OR_LIVE + "->isPublished()->count()")).isEqualTo("1");
    }

    @Test
    void anOrAfterAScopeAddsRecordsAsInEloquent() {
        assertThat(blog.code("Post::isPublished()->where('slug', 'live')->orWhere('slug', 'draft')->get()"))
                .isEqualTo("Live Draft");
    }

    @Test
    void anEmptyGroupAddsNoRecords() {
        assertThat(blog.code("Post::isPublished()->orWhere(function ($q) {})->orWhere([])->get()"))
                .isEqualTo("Live Other");
    }

    @Test
    void noClauseGetsPastARelationOrTheTrash() {
        assertThat(blog.code("Category::whereSlug('tea')->first()->posts()"
                        + "->where('slug', 'live')->orWhere('id', '>', 0)->get()"))
                .isEqualTo("Live");
        assertThat(
                        blog.code(
                                "Category::whereHas('posts', fn ($q) => $q->where('slug', 'live')->orWhere('slug', 'draft'))->get()"))
                .isEqualTo("Tea");
        assertThat(blog.code("Category::whereHas('posts', fn ($q) => $q->whereSlug('trashed'))->count()"))
                .isEqualTo("0");
        assertThat(blog.code("Post::where('slug', 'trashed')->orWhere('slug', 'live')->get()"))
                .isEqualTo("Live");
    }
}
