package dev.solstice.render.facade;

import dev.solstice.config.Refusal;
import dev.solstice.media.MediaLibrary;
import dev.solstice.render.Links;
import dev.solstice.render.PageRun;
import dev.solstice.render.http.ApplicationException;
import dev.solstice.script.runtime.Library;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Winter's {@code MediaLibrary}, for reading. */
record MediaFacade(Supplier<MediaLibrary> media) {
    private static final Methods<MediaFacade> METHODS = new Methods<MediaFacade>()
            .with("instance()", (facade, call) -> MediaFacade.METHODS.object("MediaLibrary", facade))
            .with(
                    "url getPathUrl(path)",
                    (facade, call) -> PageRun.of(call).links().media(call.string(0)))
            .with("listFolderContents(folder?, sortBy?, filter?, ignoreFolders?)", MediaFacade::listFolder)
            .with("findFiles(searchTerm, sortBy?, filter?)", MediaFacade::findFiles)
            .with("listAllDirectories(exclude?)", MediaFacade::listAllFolders)
            .with("exists(path)", (facade, call) -> facade.at(call).findAny().isPresent())
            .with("folderExists(path)", (facade, call) -> facade.at(call).anyMatch(MediaLibrary.Entry::folder));

    static void addTo(Library library, Supplier<MediaLibrary> media) {
        MediaFacade facade = new MediaFacade(media);
        PhpClass type = PhpClass.facade("MediaLibrary", METHODS, call -> facade);
        addConstants(type, "SORT_BY_", "title", "size", "modified");
        addConstants(type, "SORT_DIRECTION_", "asc", "desc");
        library.add(type);

        PhpClass item = new PhpClass("MediaLibraryItem").instances(MediaItem.METHODS);
        addConstants(item, "TYPE_", "file", "folder");
        addConstants(item, "FILE_TYPE_", "image", "video", "audio", "document");
        library.add(item);
    }

    private static void addConstants(PhpClass type, String prefix, String... values) {
        Stream.of(values).forEach(value -> type.constant(prefix + Texts.upper(value), value));
    }

    /** The filter applies only to files, and folders come first in any order. */
    private PhpArray listFolder(Call call) {
        String folder = pathOf(call);
        Stream<MediaLibrary.Entry> entries = read(call, () -> media.get().list(folder)).stream();
        return items(entries.filter(entry -> !(entry.folder() && call.bool(3, false))), call);
    }

    private PhpArray findFiles(Call call) {
        Stream<MediaLibrary.Entry> entries = read(call, () -> media.get().search(call.string(0))).stream();
        return items(entries.filter(entry -> !entry.folder()), call);
    }

    private PhpArray listAllFolders(Call call) {
        Stream<String> folders = read(call, () -> media.get().folders()).stream()
                .map(folder -> "/" + folder.value())
                .filter(folder -> call.strings(0).stream().noneMatch(folder::startsWith));
        return PhpArray.listOf(Stream.concat(Stream.of("/"), folders).toList());
    }

    /** The entry at the call's path, if there is one. */
    private Stream<MediaLibrary.Entry> at(Call call) {
        return RelativePath.parse(pathOf(call)).stream()
                .flatMap(path -> read(call, () -> media.get().list(path.parent())).stream()
                        .filter(entry -> entry.path().equals(path)));
    }

    /** The entries in the order of the call's second argument, and of the file type of its third. */
    private PhpArray items(Stream<MediaLibrary.Entry> entries, Call call) {
        Links links = PageRun.of(call).links();
        Supplier<Map<String, Long>> itemCounts = SingletonSupplier.of(() -> media.get().search("").stream()
                .collect(Collectors.groupingBy(entry -> entry.path().parent(), Collectors.counting())));
        return PhpArray.listOf(entries.map(entry -> new MediaItem(
                        entry,
                        links.media(entry.path().value()),
                        () -> entry.folder()
                                ? itemCounts.get().getOrDefault(entry.path().value(), 0L)
                                : entry.size()))
                .filter(item -> item.entry().folder()
                        || !call.bool(2, false)
                        || call.string(2).equals(item.fileType()))
                .sorted(Comparator.comparing((MediaItem item) -> !item.entry().folder())
                        .thenComparing(orderOf(call.get(1))))
                .toList());
    }

    /** The order is a name, or an array with the keys {@code by} and {@code direction}. */
    private static Comparator<MediaItem> orderOf(@Nullable Object sortBy) {
        Comparator<MediaItem> order =
                switch (Values.toText(sortBy instanceof PhpArray settings ? settings.get("by") : sortBy)) {
                    case "size" -> Comparator.comparingLong(item -> item.size().getAsLong());
                    case "modified" ->
                        Comparator.comparingLong(item -> item.entry().modified().getEpochSecond());
                    default -> Comparator.comparing(MediaItem::path, String.CASE_INSENSITIVE_ORDER);
                };
        return "desc".equals(DotPath.get(sortBy, "direction", null)) ? order.reversed() : order;
    }

    /** Files can also arrive by FTP or from another server, so a page that read the folder is cached for a second only. */
    private static <T> List<T> read(Call call, Supplier<List<T>> listing) {
        call.execution().reads().noteClock();
        try {
            List<T> entries = listing.get();
            return call.budget().charge(entries, (long) (entries.size() + 1) * Budget.OBJECT_BYTES);
        } catch (Refusal e) {
            throw new PhpError(String.valueOf(e.getMessage()), e);
        }
    }

    /** The first argument as the library names a folder: without slashes at its ends, and empty for the top. */
    private static String pathOf(Call call) {
        String path = Texts.trim(call.string(0).replace('\\', '/').replaceAll("/{2,}", "/"), "/", true, true);
        if (!path.isEmpty() && RelativePath.parse(path).isEmpty()) {
            throw new ApplicationException("Invalid file path specified: '/" + Texts.abbreviate(path) + "'.");
        }
        return path;
    }
}
