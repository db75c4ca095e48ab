package dev.solstice.backend.records;

import dev.solstice.account.Actor;
import dev.solstice.backend.Navigation;
import dev.solstice.config.Refusal;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Every list of records, for the menu and by its address. */
@Service
class Screens implements Navigation {
    private final List<Screen.Provider> providers;
    private final List<Screen.Link> links;
    private final Websites sites;

    Screens(List<Screen.Provider> providers, List<Screen.Link> links, Websites sites) {
        this.links = links;
        this.providers = providers;
        this.sites = sites;
    }

    @Override
    public List<Entry> entries(@Nullable Snapshot theme) {
        return all(theme)
                .map(screen -> new Entry(
                        screen.heading(),
                        screen.id(),
                        screen.text("title"),
                        screen.text("icon"),
                        screen.address(),
                        screen.text("permission")))
                .toList();
    }

    /** Refuses one that the actor may not use. */
    Screen require(Actor actor, Website site, String id) {
        Screen screen = all(sites.snapshot(site).orElse(null))
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no screen " + id + "."));
        actor.require(screen.text("permission"));
        return screen;
    }

    /** A record's path on the site, if it has one. */
    Optional<String> pathOf(Screen screen, Website site, String id) {
        return sites.snapshot(site)
                .filter(theme -> !id.isEmpty())
                .flatMap(theme -> links.stream()
                        .filter(link -> link.screen().equals(screen.id()))
                        .flatMap(link -> link.path().apply(theme, id).stream())
                        .findFirst());
    }

    private Stream<Screen> all(@Nullable Snapshot theme) {
        return providers.stream().flatMap(provider -> provider.screens(theme).stream());
    }
}
