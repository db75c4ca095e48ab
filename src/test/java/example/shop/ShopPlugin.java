package example.shop;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import dev.solstice.backend.Forms;
import dev.solstice.backend.SettingsPages;
import dev.solstice.backend.dashboard.DashboardWidget;
import dev.solstice.form.FormWidget;
import dev.solstice.model.MemorySource;
import dev.solstice.model.RecordSource;
import dev.solstice.render.component.MarkupFunction;
import dev.solstice.render.component.PageEvents;
import dev.solstice.render.http.Halt;
import dev.solstice.render.http.Reply;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;

@Configuration(proxyBeanMethods = false)
class ShopPlugin {
    @Bean
    MarkupFunction price(SettingsPages settings) {
        return MarkupFunction.filter(
                        "price(amount)",
                        call -> call.string(0) + " "
                                + settings.values("example.shop.general").get("currency"))
                .cacheable();
    }

    @Bean
    MarkupFunction weather() {
        return MarkupFunction.function("weather()", call -> "<b>sun</b>");
    }

    @Bean
    PhpClass stock(Products products) {
        return new PhpClass("Example\\Shop\\Stock").method("count()", call -> products.count());
    }

    @Bean
    DashboardWidget stockWidget(Products products) {
        return new DashboardWidget(
                "stock",
                "Stock",
                actor -> actor.may("example.shop.products"),
                "example.shop/stock",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(products.count() + " of " + request.count(), ""));
    }

    @Bean
    FormWidget productWidget(Products products) {
        return new FormWidget(
                "product",
                field -> field.with("type", "dropdown")
                        .with(
                                "options",
                                Forms.options(products.findAll().stream().map(product -> product.name))));
    }

    @Bean
    RecordSource countries() {
        return new MemorySource(
                () -> List.of(country("Iceland", 0.4), country("Ireland", 5.3), country("India", 1430)));
    }

    @Bean
    RecurringTask<Void> stocktaking(Journal journal) {
        return Tasks.recurring("stocktaking", Schedules.fixedDelay(Duration.ofHours(1)))
                .execute((job, context) -> journal.add("counted"));
    }

    @EventListener
    void guard(PageEvents.Started event) {
        if (event.page().template().baseFileName().equals("closed")) {
            throw new Halt(Reply.redirect(302, event.page().url("/")));
        }
        event.page().setVariable("shopName", "Tea House");
    }

    @EventListener
    void sign(PageEvents.Rendered event) {
        event.replace(event.html().replace("(c)", "©"));
    }

    private static PhpArray country(String name, double people) {
        return PhpArray.EMPTY.with("name", name).with("people", people);
    }
}
