package dev.solstice.backend.api;

import dev.solstice.account.Permission;
import dev.solstice.backend.Needs;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** This server's figures, for a Prometheus that has a token. */
@RestController
@Needs(Permission.SETTINGS)
class MetricsApi {
    private final PrometheusMeterRegistry registry;

    MetricsApi(PrometheusMeterRegistry registry) {
        this.registry = registry;
    }

    @GetMapping(ApiSecurity.ROOT + "/metrics")
    ResponseEntity<String> metrics() {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")
                .body(registry.scrape());
    }
}
