package example.shop;

import dev.solstice.model.RecordEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Notes what happens to products, and that its jobs ran. */
@Component
public class Journal {
    private final List<String> lines = new CopyOnWriteArrayList<>();

    @EventListener
    void product(RecordEvent<Product> event) {
        add(event.step() + " " + event.model().name);
    }

    public void add(String line) {
        lines.add(line);
    }

    public List<String> lines() {
        return lines;
    }
}
