package dev.solstice.backend.plugins;

import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.config.Plugin;
import dev.solstice.config.Plugins;
import dev.solstice.plugin.Changelog;
import dev.solstice.plugin.PluginManager;
import dev.solstice.plugin.PluginStatus;
import dev.solstice.plugin.Restarts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Needs(Permission.PLUGINS)
@RequestMapping(Addresses.HOME + "/plugins")
class PluginsController {
    /** It is pending if a restart would run another version than this server does. */
    record Row(PluginStatus status, String running, boolean pending) {}

    enum Decision {
        ENABLE,
        DISABLE,
        HOLD,
        UPDATE
    }

    private final PluginManager manager;
    private final Plugins running;
    private final Restarts restarts;
    private final TransactionTemplate transactions;

    PluginsController(PluginManager manager, Plugins running, Restarts restarts, TransactionTemplate transactions) {
        this.manager = manager;
        this.running = running;
        this.restarts = restarts;
        this.transactions = transactions;
    }

    @GetMapping
    ModelAndView list() {
        List<Row> rows = manager.survey(PluginManager.Mode.LOOK).stream()
                .map(status -> {
                    String version = versionOf(running.find(status.code()).orElse(null));
                    return new Row(status, version, !version.equals(versionOf(status.chosen())));
                })
                .toList();
        return new ModelAndView("plugins/plugins")
                .addObject("rows", rows)
                .addObject("pending", rows.stream().anyMatch(Row::pending))
                .addObject("restarting", restarts.isDue());
    }

    /** It answers with the list and not with a redirect, which might find the server away. */
    @PostMapping("/restart")
    ModelAndView restart() {
        restarts.request();
        return list();
    }

    @PostMapping("/{code}")
    ModelAndView decide(@PathVariable String code, @RequestParam Decision decision) {
        transactions.executeWithoutResult(transaction -> {
            switch (decision) {
                case ENABLE, DISABLE -> manager.setDisabled(code, decision == Decision.DISABLE);
                case HOLD -> manager.setHeld(code, !manager.require(code).held());
                case UPDATE -> manager.confirm(code);
            }
        });
        return decision == Decision.HOLD ? list() : restart();
    }

    private static String versionOf(@Nullable Plugin plugin) {
        return plugin == null ? "" : Changelog.of(plugin).version();
    }
}
