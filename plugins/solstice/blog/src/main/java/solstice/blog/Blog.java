package solstice.blog;

import dev.solstice.account.People;
import dev.solstice.render.component.PageContext;
import dev.solstice.value.Unsupported;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.hibernate.Hibernate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Runs selections, and gives what they find as templates see it. */
@Service
@Transactional(readOnly = true)
class Blog {
    private static final int MOST = 1000;

    private final EntityManager entities;
    private final Catalogue catalogue;

    private final People people;

    Blog(EntityManager entities, Catalogue catalogue, People people) {
        this.people = people;
        this.entities = entities;
        this.catalogue = catalogue;
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    Catalogue.Contents catalogueFor(PageContext page) {
        return catalogue.forPage(page);
    }

    boolean isEditor(String login) {
        return people.find(login)
                .filter(person -> person.role().allows(BlogPlugin.POSTS))
                .isPresent();
    }

    /** With the same three queries, however many there are. */
    List<Post> posts(Selection selection) {
        List<Post> posts = selection.list(entities, Post.class, MOST + 1);
        if (posts.size() > MOST) {
            throw new Unsupported("a query can give at most " + MOST + " posts. Use take() or paginate()");
        }
        posts.forEach(post -> {
            Hibernate.initialize(post.categories);
            Hibernate.initialize(post.featuredImages);
        });
        return posts;
    }

    List<Long> categoryIds(Selection selection) {
        return selection.list(entities, Category.class, Integer.MAX_VALUE).stream()
                .map(Category::id)
                .toList();
    }

    long count(Selection selection) {
        return selection.count(entities);
    }
}
