package dev.solstice.backend.dashboard;

import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Gate;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.History;
import dev.solstice.value.PhpArray;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** What has changed, what is waiting and what is wrong. */
@Configuration(proxyBeanMethods = false)
class CoreWidgets {
    @Bean
    @Order(1)
    DashboardWidget recentChangesWidget(History history) {
        return new DashboardWidget(
                "recent",
                "running.recent-changes",
                Gate::admitsEditing,
                "dashboard/widgets :: recent",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(history.recent(request.count()), screen(request, "history")));
    }

    @Bean
    @Order(2)
    DashboardWidget draftsWidget(Drafts drafts) {
        return new DashboardWidget(
                "drafts",
                "running.your-drafts",
                Gate::admitsEditing,
                "dashboard/widgets :: drafts",
                PhpArray.EMPTY,
                request -> new DashboardWidget.Content(drafts.waiting(request.actor()), screen(request, "drafts")));
    }

    @Bean
    @Order(3)
    DashboardWidget problemsWidget() {
        return new DashboardWidget(
                "problems",
                "running.theme-problems",
                Gate::admitsEditing,
                "dashboard/widgets :: problems",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(request.count(), screen(request, "report")));
    }

    @Bean
    @Order(4)
    DashboardWidget missingWidget(SiteLog log) {
        return incidents("missing", "running.missing-urls", Incident.Kind.MISSING, log);
    }

    @Bean
    @Order(5)
    DashboardWidget errorsWidget(SiteLog log) {
        return incidents("errors", "running.errors", Incident.Kind.ERROR, log);
    }

    private static DashboardWidget incidents(String code, String title, Incident.Kind kind, SiteLog log) {
        return new DashboardWidget(
                code,
                title,
                actor -> actor.may(Permission.SETTINGS),
                "dashboard/widgets :: incidents",
                DashboardWidget.COUNT,
                request -> new DashboardWidget.Content(
                        log.list(kind).stream().limit(request.count()).toList(),
                        Addresses.HOME + "/logs?kind=" + kind));
    }

    private static String screen(DashboardWidget.Request request, String screen) {
        return request.theme() == null ? "" : Addresses.of(request.theme().name(), screen);
    }
}
