package dev.solstice.theme;

import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Which site answers a request, and with which snapshot. Neither takes the disk or the database. */
@Service
public class Websites {
    /** The sites of each host have their longest prefix first. */
    private record Index(long changes, Map<String, Website> byCode, Map<String, List<Website>> byHost) {}

    /** A theme with one site's values for its settings. */
    private record Dressed(long theme, PhpArray values, Snapshot snapshot) {}

    static final String STORED = "site.";

    private final StoredSettings settings;
    private final Themes themes;
    private final ActiveTheme active;
    private final SolsticeProperties properties;
    private final Map<String, Dressed> dressed = new ConcurrentHashMap<>();
    private volatile Index index = new Index(-1, Map.of(), Map.of());

    Websites(StoredSettings settings, Themes themes, ActiveTheme active, SolsticeProperties properties) {
        this.settings = settings;
        this.themes = themes;
        this.active = active;
        this.properties = properties;
    }

    public Website main() {
        return new Website(
                Website.MAIN,
                properties.name(),
                "",
                "",
                active.snapshot().map(Snapshot::name).orElseGet(active::wanted),
                properties.locale(),
                properties.timezone());
    }

    /** The main one, then the others by their codes. */
    public List<Website> all() {
        return Stream.concat(Stream.of(main()), index().byCode().values().stream())
                .toList();
    }

    public Optional<Website> find(String code) {
        return code.equals(Website.MAIN)
                ? Optional.of(main())
                : Optional.ofNullable(index().byCode().get(code));
    }

    public Website require(String code) {
        settings.refresh();
        return find(code)
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no site \"" + code + "\"."));
    }

    /** A site that names the host comes before one that takes any. */
    public Website at(String host, String path) {
        Map<String, List<Website>> byHost = index().byHost();
        for (String key : byHost.isEmpty() ? List.<String>of() : List.of(Texts.lower(host), "")) {
            for (Website site : byHost.getOrDefault(key, List.of())) {
                if (site.covers(path)) {
                    return site;
                }
            }
        }
        return main();
    }

    /** What the site's visitors get. Empty if its theme is not installed. */
    public Optional<Snapshot> snapshot(Website site) {
        if (site.isMain()) {
            return active.snapshot();
        }
        PhpArray values = settings.get(site.settingsOf(site.theme()));
        return themes.served(site.theme()).map(theme -> {
            Dressed known = dressed.get(site.code());
            if (known == null || known.theme() != theme.id() || !known.values().equals(values)) {
                known = new Dressed(theme.id(), values, theme.withSettings(values, "site " + site.code()));
                dressed.put(site.code(), known);
            }
            return known.snapshot();
        });
    }

    /** Any theme, as a preview of how it would be on the site. */
    public Snapshot previewOn(Website site, Snapshot theme) {
        return site.isMain()
                ? theme
                : theme.withSettings(settings.get(site.settingsOf(theme.name())), Snapshot.PREVIEW);
    }

    private Index index() {
        long changes = settings.changes();
        Index known = index;
        if (known.changes() != changes) {
            Map<String, Website> byCode = new TreeMap<>();
            settings.under(STORED).forEach((code, values) -> byCode.put(code, Website.of(code, values)));
            known = new Index(
                    changes,
                    byCode,
                    byCode.values().stream()
                            .sorted(Comparator.comparing(site -> -site.prefix().length()))
                            .collect(Collectors.groupingBy(Website::host)));
            dressed.keySet().retainAll(byCode.keySet());
            index = known;
        }
        return known;
    }
}
