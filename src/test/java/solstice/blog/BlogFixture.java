package solstice.blog;

import dev.solstice.account.Acting;
import dev.solstice.model.Records;
import dev.solstice.testing.Answer;
import dev.solstice.testing.TestSite;
import java.time.Instant;
import java.util.List;

/** Writes posts and categories, and runs PHP on them. */
record BlogFixture(TestSite site) {
    Category category(String name, Category parent) {
        Category category = new Category();
        category.name = name;
        category.parent = parent;
        return site.bean(Records.class).save(category);
    }

    /** Without a date it is a draft. */
    Post post(String title, Instant publishedAt, Category... categories) {
        return Acting.CONSOLE.run(() -> site.bean(Records.class).save(unsavedPost(title, publishedAt, categories)));
    }

    void trash(Post post) {
        Acting.CONSOLE.run(() -> {
            site.bean(Records.class).delete(post);
            return post;
        });
    }

    static Post unsavedPost(String title, Instant publishedAt, Category... categories) {
        Post post = new Post();
        post.title = title;
        post.content = "Start of *" + title + "*\n\n<!-- more -->\n\nThe rest";
        post.published = publishedAt != null;
        post.publishedAt = publishedAt;
        post.categories.addAll(List.of(categories));
        return post;
    }

    /** What a PHP expression gives. Several records are printed as their titles or names. */
    String code(String expression) {
        return run("$this['v'] = " + expression + ";").ok().replace(site.origin(), "");
    }

    /** Answers with the variable {@code v} that the statements set. */
    Answer run(String statements) {
        site.theme()
                .page(
                        "/code",
                        "==\nuse RainLab\\Blog\\Models\\Post;\nuse Winter\\Blog\\Models\\Category;\nfunction onStart() { "
                                + statements + " }",
                        "{{ v is iterable ? v|map(each => each.title ?? each.name ?? each)|join(' ') : v }}");
        return site.get("/code");
    }
}
