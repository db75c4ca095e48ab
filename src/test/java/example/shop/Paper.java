package example.shop;

import dev.solstice.model.Model;
import dev.solstice.model.Revisioned;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;

@Entity
@Table(name = "shop_papers")
public class Paper extends Model {
    @Revisioned
    public String title = "Paper";

    @OneToOne
    public Supplier contractOf;

    @OneToOne
    public Supplier licenceOf;

    @ManyToOne
    public Supplier invoiceOf;
}
