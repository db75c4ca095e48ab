package dev.solstice.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.asset.AssetException;
import dev.solstice.asset.PublicFiles;
import dev.solstice.render.Pages;
import dev.solstice.render.http.AnonymousVisit;
import dev.solstice.render.http.RecordedVisit;
import dev.solstice.render.http.Reply;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.value.Bytes;
import dev.solstice.value.Reads;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.http.HttpHeaders;

/** One export under way: it follows links from the paths that it is given, and writes what it finds. */
final class Crawl {
    /** Pages such as a calendar's can link on without end. */
    private static final int MOST_PAGES = 50_000;

    private final Website site;
    private final Snapshot theme;
    private final Pages pages;
    private final PublicFiles files;
    private final References references;
    private final Folder folder;

    /** Every path that has been met, with the page that first linked to it. */
    private final Map<String, String> linkedFrom = new HashMap<>();

    private final Deque<String> waiting = new ArrayDeque<>();
    private final List<ExportReport.Note> notes = new ArrayList<>();
    private int pageCount;
    private int fileCount;

    Crawl(Website site, Snapshot theme, Pages pages, PublicFiles files, References references, Folder folder) {
        this.site = site;
        this.theme = theme;
        this.pages = pages;
        this.files = files;
        this.references = references;
        this.folder = folder;
    }

    ExportReport run(List<String> paths, SiteExport.Progress progress) throws IOException {
        paths.forEach(path -> add(path, ""));
        RecordedVisit missing = visit("/404");
        writePage("/404.html", pages.notFound(theme, missing).withStatus(200), missing.reads());
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            if (PublicFiles.covers(path)) {
                exportFile(path);
            } else if (pageCount < MOST_PAGES) {
                exportPage(path);
            } else {
                note(ExportReport.Kind.FAILED, path, "the export stops at " + MOST_PAGES + " pages");
            }
            progress.report(linkedFrom.size() - waiting.size(), linkedFrom.size());
        }
        return new ExportReport(
                pageCount,
                fileCount,
                notes.stream()
                        .sorted(Comparator.comparing(ExportReport.Note::kind).thenComparing(ExportReport.Note::path))
                        .toList());
    }

    private void add(String path, String from) {
        if (linkedFrom.putIfAbsent(path, from) == null) {
            waiting.add(path);
        }
    }

    private void exportPage(String path) throws IOException {
        if ((path + "/").startsWith("/backend/")) {
            note(ExportReport.Kind.NEEDS_SERVER, path, "it is the backend");
            return;
        }
        RecordedVisit visit = visit(path);
        Reply reply = pages.respond(theme, visit);
        if (reply.status() == 404) {
            noteMissing(path);
        } else if (reply.status() >= 400) {
            note(
                    reply.status() >= 500 ? ExportReport.Kind.FAILED : ExportReport.Kind.NEEDS_SERVER,
                    path,
                    "it " + visit.reads().unrepeatable().orElse("answers " + reply.status()));
        } else {
            writePage(path, reply.location().map(Crawl::forwarding).orElse(reply), visit.reads());
        }
    }

    private void writePage(String path, Reply reply, Reads reads) throws IOException {
        boolean html = reply.headers()
                .getOrDefault(HttpHeaders.CONTENT_TYPE, "text/html")
                .startsWith("text/html");
        Document page = Jsoup.parse(html ? reply.body() : "");
        Stream.concat(references.inPage(page, reply.body(), path), references.inStyles(html ? reply.body() : "", path))
                .forEach(link -> add(link, path));
        reads.unrepeatable()
                .or(() -> Optional.of("read the query").filter(unused -> reads.hasQuery()))
                .or(() -> Optional.of("has a form or an AJAX request").filter(unused -> hasForm(page, path)))
                .ifPresent(reason -> note(ExportReport.Kind.NEEDS_SERVER, path, "it " + reason));
        boolean isFile = path.matches("(?i).*\\.html?")
                || (path.matches(".*\\.\\w+") && (!html || path.matches("(?i).*\\.(?:txt|xml|json|css|js)")));
        byte[] content = Bytes.of(references.finished(reply.body()));
        pageCount += write(
                path,
                isFile ? path : (path.equals("/") ? "" : path) + "/index.html",
                new ByteArrayInputStream(content));
    }

    private boolean hasForm(Document page, String path) {
        return !page.select("[data-request]").isEmpty()
                || page.select("form[method=post]").stream()
                        .anyMatch(form -> form.attr("action").isEmpty()
                                || references.pathOf(form.attr("action"), path).isPresent());
    }

    private void exportFile(String path) throws IOException {
        Optional<Path> found;
        try {
            found = files.locate(path, theme);
        } catch (AssetException e) {
            note(ExportReport.Kind.FAILED, path, String.valueOf(e.getMessage()));
            return;
        }
        if (found.isEmpty()) {
            noteMissing(path);
            return;
        }
        try (InputStream content = Files.newInputStream(found.get())) {
            fileCount += write(
                    path, References.shortened(path), path.endsWith(".css") ? styleSheet(path, content) : content);
        }
    }

    /** Read as Latin-1, which gives back the same bytes whatever their encoding. */
    private InputStream styleSheet(String path, InputStream content) throws IOException {
        byte[] bytes = content.readAllBytes();
        references.inStyles(new String(bytes, UTF_8), path).forEach(link -> add(link, References.shortened(path)));
        return new ByteArrayInputStream(
                references.finished(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1));
    }

    /** Gives the number of files written. */
    private int write(String path, String name, InputStream content) throws IOException {
        Optional<RelativePath> file = RelativePath.parse(name.substring(1));
        try {
            if (file.isPresent()) {
                Files.copy(content, folder.vacancy(file.get()));
                return 1;
            }
            note(ExportReport.Kind.FAILED, path, "no file can have its name");
        } catch (FileAlreadyExistsException taken) {
            note(ExportReport.Kind.FAILED, path, "another page has its file, " + name);
        }
        return 0;
    }

    private RecordedVisit visit(String path) {
        return new RecordedVisit(new AnonymousVisit(site, references.base(), Urls.encode(path, "/")));
    }

    private static Reply forwarding(String address) {
        String url = Html.escape(address);
        return Reply.html(
                200,
                "<!DOCTYPE html><meta charset=\"utf-8\"><meta http-equiv=\"refresh\" content=\"0; url=" + url
                        + "\"><a href=\"" + url + "\">" + url + "</a>");
    }

    /** A page that nothing links to may well have nothing to show without parameters. */
    private void noteMissing(String path) {
        Optional.ofNullable(linkedFrom.get(path))
                .filter(from -> !from.isEmpty())
                .ifPresent(from -> note(ExportReport.Kind.BROKEN_LINK, path, from));
    }

    private void note(ExportReport.Kind kind, String path, String detail) {
        notes.add(new ExportReport.Note(kind, path, detail));
    }
}
