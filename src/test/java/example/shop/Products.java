package example.shop;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

public interface Products extends JpaRepository<Product, Long> {
    Optional<Product> findBySlug(String slug);
}
