package dev.solstice.export;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.asset.PublicFiles;
import dev.solstice.config.Refusal;
import dev.solstice.media.MediaLibrary;
import dev.solstice.render.Pages;
import dev.solstice.render.component.PageSource;
import dev.solstice.routing.UrlPattern;
import dev.solstice.storage.Folder;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.util.FileSystemUtils;

/** Writes a site as plain files, all from one snapshot of its theme. */
@Service
public class SiteExport {
    /** The total grows as links are found. */
    @FunctionalInterface
    public interface Progress {
        void report(int done, int total) throws IOException;
    }

    /** Marks a folder as an export, which the next one may replace. */
    private static final String MARK = ".solstice-export";

    private final Websites sites;
    private final Pages pages;
    private final PublicFiles files;
    private final MediaLibrary media;
    private final List<PageSource> sources;
    private final ApplicationEventPublisher events;

    SiteExport(
            Websites sites,
            Pages pages,
            PublicFiles files,
            MediaLibrary media,
            List<PageSource> sources,
            ApplicationEventPublisher events) {
        this.sources = sources;
        this.sites = sites;
        this.pages = pages;
        this.files = files;
        this.media = media;
        this.events = events;
    }

    /** With an empty base address, links start with a slash. */
    public ExportReport export(Actor actor, Website site, Path out, String baseUrl, Progress progress) {
        actor.require(Permission.SETTINGS);
        References references = new References(baseUrl);
        Snapshot theme =
                sites.snapshot(site).orElseThrow(() -> new Refusal("The theme " + site.theme() + " is not installed."));
        theme.outage().ifPresent(problem -> {
            throw new Refusal("The theme " + theme.name() + " is broken, so the export would lack pages. " + problem);
        });
        try {
            Folder folder = emptied(out);
            List<String> paths = startingPoints(theme).collect(Collectors.toCollection(ArrayList::new));
            events.publishEvent(new ExportEvents.Starting(site, folder.root(), paths));
            ExportReport report = new Crawl(site, theme, pages, files, references, folder).run(paths, progress);
            events.publishEvent(new ExportEvents.Finished(site, folder.root(), report));
            return report;
        } catch (IOException e) {
            throw Refusal.disk("The site could not be written to " + out, e);
        } catch (UncheckedIOException e) {
            throw new Refusal(Refusal.Reason.DISK, "The site was not exported: " + e.getMessage() + ".", e);
        }
    }

    /** Every asset and all media go along, since scripts can load what no link names. */
    private Stream<String> startingPoints(Snapshot theme) {
        Stream<String> addresses = theme.templates(TemplateKind.PAGE).stream()
                .filter(page -> !page.isHidden())
                .flatMap(page -> page.url().stream())
                .filter(UrlPattern::matchesWithoutParameters)
                .map(url -> "/" + Texts.trim(Urls.decode(url.link(PhpArray.EMPTY)), "/", true, true));
        Stream<String> assets = theme.files()
                .filter(file -> (file.path().isIn("assets") || file.path().isIn("resources"))
                        && !file.path().extension().matches("less|s[ac]ss"))
                .map(file -> "/themes/" + file.theme() + "/" + file.path());
        Stream<String> library = media.search("").stream()
                .filter(entry -> !entry.folder())
                .map(entry -> "/" + MediaLibrary.ADDRESS + entry.path());
        return Stream.of(addresses, sources.stream().flatMap(source -> source.paths(theme).stream()), assets, library)
                .flatMap(Function.identity());
    }

    /** Hidden entries stay, so that the folder can be a Git repository. */
    private static Folder emptied(Path out) throws IOException {
        Folder folder = Folder.at(Files.createDirectories(out));
        List<Path> entries = Folder.list(folder.root()).stream()
                .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                .toList();
        if (!entries.isEmpty() && !Files.exists(folder.root().resolve(MARK))) {
            throw new Refusal(out + " is not empty, and is not an earlier export. Choose another folder.");
        }
        for (Path entry : entries) {
            FileSystemUtils.deleteRecursively(entry);
        }
        Files.writeString(folder.root().resolve(MARK), "The next export replaces everything here but hidden files.\n");
        return folder;
    }
}
