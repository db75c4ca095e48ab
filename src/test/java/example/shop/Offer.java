package example.shop;

import dev.solstice.model.DeletedAt;
import dev.solstice.model.Model;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "shop_offers")
public class Offer extends Model {
    @ManyToOne
    public Product product;

    @ManyToOne
    public Aisle aisle;

    @DeletedAt
    public Instant deletedAt;
}
