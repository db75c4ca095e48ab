package solstice.blog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Databases.class)
class QueryBuilderTest {
    @RegisterExtension
    final TestSite site;

    private final BlogFixture blog;
    private long winter;
    private long spring;

    QueryBuilderTest(Databases database) {
        site = TestSite.withExamples(database);
        blog = new BlogFixture(site);
    }

    @BeforeEach
    void writePosts() {
        Category drinks = blog.category("Drinks", null);
        Category tea = blog.category("Tea", drinks);
        blog.category("Coffee", drinks);
        winter = blog.post("Winter", Instant.parse("2024-12-31T23:30:00Z"), drinks, tea)
                .id();
        spring = blog.post("Spring", Instant.parse("2025-03-05T08:00:00Z"), tea).id();
        blog.post("Advent", Instant.parse("2025-12-05T12:00:00Z"));
        blog.post("Draft", null, tea);
    }

    /** Each line has a PHP expression, then an arrow, then what it gives. */
    private void check(String table) {
        assertThat(table.lines()).allSatisfy(line -> {
            String[] parts = line.split(" ?==> ?", -1);
            assertThat(blog.code(parts[0])).isEqualTo(parts[1]);
        });
    }

    @Test
    void conditionsTakeEloquentsOptionalArguments() {
        check("""
                Post::whereSlug('winter')->where('slug', '=', 'draft', 'or')->get() ==> Winter Draft
                Post::where([['title', 'like', '%r%'], ['published', true]])->get() ==> Winter Spring
                Post::whereSlug('winter')->orWhere(['slug' => 'draft', 'title' => 'Advent'])->get() ==> Winter Advent Draft
                Post::whereIn('slug', ['winter', 'draft'], 'and', true)->get() ==> Spring Advent
                Post::whereSlug('winter')->orWhereIn('slug', ['draft'])->get() ==> Winter Draft
                Post::whereSlug('winter')->whereNull(['published_at'], 'or')->get() ==> Winter Draft
                Post::whereNot(fn ($q) => $q->whereSlug('winter')->orWhereNull('published_at'))->get() ==> Spring Advent
                Post::whereBetween('published_at', ['2025-01-01', '2025-06-01'])->get() ==> Spring
                Post::whereNotBetween('published_at', ['2025-01-01', '2025-06-01'])->get() ==> Winter Advent
                Post::searchWhere('winter spring', ['title'], 'any')->get() ==> Winter Spring
                Post::searchWhere('rest the', 'content')->count() . Post::searchWhere('rest the', 'content', 'exact')->count() ==> 40
                Post::when('', fn ($q) => $q->take(1), fn ($q) => $q->whereTitle('Advent'))->get() ==> Advent
                """);
    }

    @Test
    void partsOfDatesAreCompared() {
        check("""
                Post::whereYear('published_at', 2025)->get() ==> Spring Advent
                Post::whereYear('published_at', 2001)->count() ==> 0
                Post::whereMonth('published_at', '12')->get() ==> Winter Advent
                Post::whereMonth('published_at', 3)->orWhereDay('published_at', '>', 30)->get() ==> Winter Spring
                Post::whereDate('published_at', '<=', new DateTime('2025-03-05 01:00'))->get() ==> Winter Spring
                Post::whereTime('published_at', '12:00')->get() ==> Advent
                """);
    }

    @Test
    void relationsAreCountedAndConstrained() {
        check("""
                Post::has('categories', '>', 1)->get() ==> Winter
                Category::whereHas('posts', null, '=', 2)->get() ==> Tea
                Post::doesntHave('categories')->orWhereHas('categories', fn ($q) => $q->whereName('Drinks'))->get() ==> Winter Advent
                Category::withCount('posts')->pluck('posts_count') ==> 1 2 0
                Category::withCount(['posts as old' => fn ($q) => $q->whereYear('published_at', 2024)])->pluck('old') ==> 1 1 0
                Category::with(['posts' => fn ($q) => $q->whereSlug('spring')])->whereSlug('tea')->first()->posts ==> Spring
                Post::whereSlug('winter')->first()->categories()->get() ==> Drinks Tea
                Category::orderBy('name')->getNested()[0]->children ==> Coffee Tea
                Category::where('slug', '!=', 'tea')->getNested()[0]->children ==> Coffee
                """);
    }

    @Test
    void recordsAreFoundCountedAndPaged() {
        check("""
                Post::find([%1$d, %2$d]) ==> Winter Spring
                Post::findOrFail(%2$d)->title ==> Spring
                Post::whereKeyNot(%1$d)->value('title') ==> Spring
                Post::count('published_at') ==> 3
                Post::take(null)->take(-1)->get()->count() ==> 4
                Post::orderBy('title')->reorder('id', 'desc')->first()->title ==> Draft
                Post::paginate(1, ['*'], 'p', 2) ==> Spring
                parse_url(Post::paginate(1, 2, ['*'], 'p')->nextPageUrl(), PHP_URL_QUERY) ==> p=3
                Post::inRandomOrder(7)->lists('id') == Post::inRandomOrder(7)->lists('id') ==> 1
                """.formatted(winter, spring));
    }

    @Test
    void askingOrCloningLeavesAQueryAsItIs() {
        assertThat(blog.run(
                                "$q = Post::isPublished(); $q->exists(); (clone $q)->whereSlug('x'); $this['v'] = $q->get();")
                        .ok())
                .isEqualTo("Winter Spring Advent");
    }

    @Test
    void aMissingRecordCanBeCaughtAndIsOtherwiseA404() {
        assertThat(blog.run(
                                "try { Post::findOrFail(0); } catch (\\Illuminate\\Database\\Eloquent\\ModelNotFoundException $e)"
                                        + " { $this['v'] = $e->getMessage(); }")
                        .ok())
                .isEqualTo("No query results for model [Winter\\Blog\\Models\\Post] 0");
        assertThat(blog.run("Post::findOrFail([" + winter + ", 0]);").status()).isEqualTo(404);
        assertThat(blog.run("Category::whereSlug('x')->firstOrFail();").status())
                .isEqualTo(404);
    }

    @Test
    void anAddressTakesMoreParametersAndItsSlugAnyLetterCase() {
        site.theme()
                .file("pages/post.htm", "url = \"/post/:slug/:tab?\"\n[blogPost]\n==\n{{ post.title }}")
                .file(
                        "pages/in.htm",
                        "url = \"/in/:slug/:tab?\"\n[blogPosts]\ncategoryFilter = \"{{ :slug }}\"\npostsPerPage = 1\n==\n{{ category.name }} {{ posts.first.title }}");

        check("""
                Post::first()->setUrl('post', $this->controller, ['tab' => 'a']) ==> /post/winter/a
                Category::first()->setUrl('in', $this->controller, ['tab' => 'a']) ==> /in/drinks/a
                """);
        assertThat(site.get("/post/WINTER").ok()).isEqualTo("Winter");
        assertThat(site.get("/post/DRAFT").status()).isEqualTo(404);
        assertThat(site.get("/in/TEA").ok()).isEqualTo("Tea Spring");
        assertThat(site.get("/in/tea?page=2").ok()).isEqualTo("Tea Winter");
    }
}
