package example.shop;

import dev.solstice.model.Attached;
import dev.solstice.model.BlankToNull;
import dev.solstice.model.CascadeTrash;
import dev.solstice.model.DefaultFlag;
import dev.solstice.model.DeletedAt;
import dev.solstice.model.Encrypted;
import dev.solstice.model.Hashed;
import dev.solstice.model.Model;
import dev.solstice.model.PublicId;
import dev.solstice.model.Revisioned;
import dev.solstice.model.Slug;
import dev.solstice.model.SortOrder;
import dev.solstice.value.PhpArray;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.UpdateTimestamp;
import org.hibernate.type.SqlTypes;
import org.springframework.data.annotation.CreatedBy;
import org.springframework.data.annotation.LastModifiedBy;

@Entity
@Table(name = "shop_products")
public class Product extends Model {
    public enum Portion {
        SMALL,
        LARGE
    }

    @Revisioned
    @NotBlank @Size(max = 100) public String name = "";

    @Slug(from = "name")
    public String slug = "";

    @BlankToNull
    public String sku = "";

    @Revisioned
    public BigDecimal price;

    @Enumerated(EnumType.STRING)
    public Portion size;

    public LocalDate released;

    @DefaultFlag
    public boolean featured;

    @SortOrder
    public int sortOrder;

    @PublicId
    public String publicId = "";

    @Hashed
    @Size(max = 8) public String pin = "";

    @Transient
    public String pinAgain;

    @Convert(converter = Encrypted.class)
    public String apiKey;

    @Attached
    public String picture = "";

    @JdbcTypeCode(SqlTypes.JSON)
    public Map<String, Object> facts;

    public PhpArray parts = PhpArray.EMPTY;

    @CreatedBy
    public String createdBy = "";

    @LastModifiedBy
    public String changedBy = "";

    @CreationTimestamp
    public Instant createdAt;

    @UpdateTimestamp
    public Instant updatedAt;

    @DeletedAt
    public Instant deletedAt;

    @CascadeTrash
    @OneToMany(mappedBy = "product")
    public List<Offer> offers = new ArrayList<>();

    @ManyToMany
    @OrderColumn(name = "place")
    @JoinTable(
            name = "shop_product_aisles",
            joinColumns = @JoinColumn(name = "product_id"),
            inverseJoinColumns = @JoinColumn(name = "aisle_id"))
    public List<Aisle> aisles = new ArrayList<>();

    @AssertTrue(message = "must be typed twice") boolean isPinConfirmed() {
        return pinAgain == null || pinAgain.equals(pin);
    }
}
