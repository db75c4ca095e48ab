package example.shop;

import dev.solstice.model.Model;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "shop_suppliers")
public class Supplier extends Model {
    @OneToOne(mappedBy = "contractOf")
    public Paper contract;

    @OneToOne(mappedBy = "licenceOf", orphanRemoval = true)
    public Paper licence;

    @OneToMany(mappedBy = "invoiceOf", orphanRemoval = true)
    public List<Paper> invoices = new ArrayList<>();
}
