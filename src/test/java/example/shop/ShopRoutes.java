package example.shop;

import dev.solstice.account.Acting;
import dev.solstice.backend.Needs;
import java.util.concurrent.Callable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
@Needs.Unguarded
class ShopRoutes {
    @RequestMapping("/shop/api/ping")
    @ResponseBody
    String ping() {
        return "pong";
    }

    @GetMapping("/shop/api/site")
    @ResponseBody
    String site() {
        return Acting.current().site();
    }

    @GetMapping("/shop/api/later")
    @ResponseBody
    Callable<String> later() {
        return this::site;
    }

    @GetMapping("/backend/shop/report")
    @Needs(codes = "example.shop.products")
    String report() {
        return "example.shop/report";
    }
}
