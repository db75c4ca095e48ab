package solstice.blog;

import dev.solstice.account.People;
import dev.solstice.config.Database;
import dev.solstice.model.Records;
import dev.solstice.render.component.PageContext;
import dev.solstice.value.Unsupported;
import jakarta.persistence.EntityManager;
import java.time.Instant;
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
    private final Records records;
    private final Database database;

    Blog(EntityManager entities, Catalogue catalogue, Records records, People people, Database database) {
        this.database = database;
        this.records = records;
        this.people = people;
        this.entities = entities;
        this.catalogue = catalogue;
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    Catalogue.Contents catalogueFor(PageContext page) {
        return catalogue.forPage(page);
    }

    /** Call it before a page's query, whose transaction would wait for a database that is known to be down. */
    @Transactional(propagation = Propagation.SUPPORTS)
    void requireDatabase() {
        database.requireUp();
    }

    boolean isEditor(String login) {
        return people.find(login)
                .filter(person -> person.role().allows(BlogPlugin.POSTS))
                .isPresent();
    }

    /** With the same four queries, however many there are. */
    List<Post> posts(Selection selection) {
        List<Long> ids = selection.ids(entities, MOST + 1);
        if (ids.size() > MOST) {
            throw new Unsupported("a query can give at most " + MOST + " posts. Use take() or paginate()");
        }
        List<Post> posts = records.findAll(Post.class, ids);
        posts.forEach(post -> {
            Hibernate.initialize(post.categories);
            Hibernate.initialize(post.featuredImages);
        });
        return posts;
    }

    List<Long> categoryIds(Selection selection) {
        return selection.ids(entities, Integer.MAX_VALUE);
    }

    long count(Selection selection) {
        return selection.count(entities);
    }

    /** The moments that records have in a column, earliest first. */
    List<Instant> moments(Selection.Kind kind, String column) {
        return new Selection(kind).moments(entities, column);
    }
}
