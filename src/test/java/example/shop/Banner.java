package example.shop;

import dev.solstice.model.Model;
import dev.solstice.model.PerSite;
import dev.solstice.model.Propagated;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "shop_banners")
public class Banner extends Model {
    @PerSite
    public String site = "";

    @PerSite.Link(sync = true)
    public String link = "";

    public String title = "";

    @Propagated
    public String colour = "";
}
