package solstice.blog;

import dev.solstice.model.DeletedAt;
import dev.solstice.model.Model;
import dev.solstice.model.Slug;
import dev.solstice.model.SortOrder;
import dev.solstice.model.Tree;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.UpdateTimestamp;
import org.jspecify.annotations.Nullable;

@Entity(name = "BlogCategory")
@Table(name = "solstice_blog_categories")
public final class Category extends Model {
    @NotBlank @Size(max = 255) String name = "";

    @Slug(from = "name")
    @Size(max = 190) @Pattern(regexp = "[\\p{L}\\p{N}_-]*", message = "can have letters, digits, dashes and underscores") String slug = "";

    String description = "";

    @Tree.Parent @ManyToOne
    @Nullable Category parent;

    @SortOrder
    int sortOrder;

    /** The dates are null for a category from before they were kept. */
    @CreationTimestamp
    @Nullable Instant createdAt;

    @UpdateTimestamp
    @Nullable Instant updatedAt;

    @DeletedAt
    @Nullable Instant deletedAt;
}
