package example.shop;

import dev.solstice.model.DeletedAt;
import dev.solstice.model.Model;
import dev.solstice.model.Slug;
import dev.solstice.model.SortOrder;
import dev.solstice.model.Tree;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "shop_aisles")
public class Aisle extends Model {
    public String name = "";

    @Slug(from = "name")
    public String slug = "";

    @Tree.Parent @ManyToOne(fetch = FetchType.LAZY)
    public Aisle parent;

    @SortOrder
    public int sortOrder;

    @Tree.Left
    public int nestLeft;

    @Tree.Right
    public int nestRight;

    @Tree.Depth
    public int nestDepth;

    @Tree.Path
    public String path = "";

    @Tree.FullSlug
    public String fullSlug = "";

    @DeletedAt
    public Instant deletedAt;

    @ManyToMany(mappedBy = "aisles")
    public List<Product> products = new ArrayList<>();

    @OneToMany(mappedBy = "aisle")
    public List<Offer> offers = new ArrayList<>();

    @OneToMany(mappedBy = "parent")
    public List<Aisle> children = new ArrayList<>();
}
