package solstice.blog;

import dev.solstice.model.Attached;
import dev.solstice.model.DeletedAt;
import dev.solstice.model.Model;
import dev.solstice.model.Revisioned;
import dev.solstice.model.Slug;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.PostLoad;
import jakarta.persistence.PrimaryKeyJoinColumn;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.SecondaryRow;
import org.hibernate.annotations.UpdateTimestamp;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.CreatedBy;

@Entity(name = "BlogPost")
@Table(name = "solstice_blog_posts")
@SecondaryTable(name = Post.TEXTS, pkJoinColumns = @PrimaryKeyJoinColumn(name = "post_id"))
@SecondaryRow(optional = false)
public final class Post extends Model {
    /** Apart from the rest, so that sorting and counting read narrow rows. */
    static final String TEXTS = "solstice_blog_texts";

    /** Whether and when a post appears on the site. A draft's date has no effect, so it is not part of this. */
    record Publication(boolean published, @Nullable Instant date) {
        static final Publication NONE = new Publication(false, null);
    }

    @Revisioned
    @NotBlank @Size(max = 255) String title = "";

    @Revisioned
    @Slug(from = "title")
    @Size(max = 190) @Pattern(regexp = "[\\p{L}\\p{N}_-]*", message = "can have letters, digits, dashes and underscores") String slug = "";

    @Revisioned
    @Column(table = TEXTS)
    String excerpt = "";

    /** Markdown. */
    @Revisioned
    @Column(table = TEXTS)
    String content = "";

    @Column(table = TEXTS)
    String contentHtml = "";

    boolean published;

    /** Visitors see a published post from then on. */
    @Nullable Instant publishedAt;

    /** The login of whoever wrote it. */
    @CreatedBy
    String author = "";

    @Size(max = 100) String authorName = "";

    @ManyToMany
    @JoinTable(
            name = "solstice_blog_posts_categories",
            joinColumns = @JoinColumn(name = "post_id"),
            inverseJoinColumns = @JoinColumn(name = "category_id"))
    @OrderBy("name")
    Set<Category> categories = new LinkedHashSet<>();

    @Attached
    @ElementCollection
    @CollectionTable(name = "solstice_blog_images", joinColumns = @JoinColumn(name = "post_id"))
    @OrderColumn(name = "place")
    @Column(name = "path")
    List<String> featuredImages = new ArrayList<>();

    @CreationTimestamp
    @Nullable Instant createdAt;

    @UpdateTimestamp
    @Nullable Instant updatedAt;

    @DeletedAt
    @Nullable Instant deletedAt;

    /** The Markdown that {@link #contentHtml} was made from. */
    @Transient
    String rendered = "";

    /** Whether and when the post appears, as the database has it. */
    @Transient
    Publication storedPublication = Publication.NONE;

    @PostLoad
    void loaded() {
        noteRendered();
        storedPublication = publication();
    }

    Publication publication() {
        return published ? new Publication(true, publishedAt) : Publication.NONE;
    }

    void noteRendered() {
        rendered = content;
    }

    public String title() {
        return title;
    }

    public String slug() {
        return slug;
    }

    boolean isVisibleAt(Instant moment) {
        return published && publishedAt != null && !publishedAt.isAfter(moment);
    }
}
