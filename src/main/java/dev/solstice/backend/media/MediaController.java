package dev.solstice.backend.media;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.asset.Resizer;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.config.Refusal;
import dev.solstice.media.ImageSize;
import dev.solstice.media.Images;
import dev.solstice.media.MediaLibrary;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The media library, as a screen and as the picker of forms and editors. */
@Controller
@Needs(Permission.MEDIA)
@RequestMapping(MediaController.ROOT)
class MediaController {
    /**
     * The addresses are from the site's root.
     *
     * @param thumbnail null for what is no image, and for an image with too many pixels
     * @param warning says why an image cannot be resized
     */
    record Tile(
            MediaLibrary.Entry entry,
            String address,
            @Nullable String thumbnail,
            @Nullable Notice warning) {
        /** How a template gets the address. */
        public String markup() {
            return "{{ '" + entry.path().value().replace("'", "\\'") + "'|media }}";
        }
    }

    static final String ROOT = Addresses.HOME + "/media";

    private static final int PAGE = 120;
    private static final int THUMBNAIL = 320;

    private final MediaLibrary library;
    private final Resizer resizer;
    private final Images images;

    MediaController(MediaLibrary library, Resizer resizer, Images images) {
        this.library = library;
        this.resizer = resizer;
        this.images = images;
    }

    @GetMapping
    ModelAndView browse(
            @RequestParam(defaultValue = "") String folder,
            @RequestParam(defaultValue = "") String query,
            @RequestParam(defaultValue = "0") int from,
            @RequestParam(defaultValue = "false") boolean picking) {
        List<MediaLibrary.Entry> entries = query.isBlank() ? library.list(folder) : library.search(query);
        Deque<RelativePath> trail = new ArrayDeque<>();
        for (String step = folder; !step.isEmpty(); step = trail.getFirst().parent()) {
            trail.addFirst(Refusal.path(step));
        }
        return new ModelAndView("media/library")
                .addObject("folder", folder)
                .addObject("query", query)
                .addObject("picking", picking)
                .addObject("trail", List.copyOf(trail))
                .addObject(
                        "tiles",
                        entries.stream()
                                .skip(Math.max(0, from))
                                .limit(PAGE)
                                .map(this::tile)
                                .toList())
                .addObject("next", entries.size() - PAGE > from ? from + PAGE : null);
    }

    @GetMapping("/{task:item|crop}")
    ModelAndView open(@PathVariable String task, @RequestParam RelativePath path) {
        MediaLibrary.Entry entry = library.require(path);
        return new ModelAndView("media/" + task)
                .addObject("tile", tile(entry))
                .addObject("path", path)
                .addObject("size", sizeOf(path))
                .addObject(
                        "contents", entry.folder() ? library.list(path.value()).size() : 0)
                .addObject(
                        "folders",
                        library.folders().stream()
                                .filter(folder -> !folder.equals(path) && !folder.isIn(path.value()))
                                .toList());
    }

    /** Answers with the path that the file got. */
    @PostMapping(path = "/upload", produces = "text/plain;charset=UTF-8")
    @ResponseBody
    String upload(@RequestAttribute Actor actor, @RequestParam String folder, @RequestParam MultipartFile file)
            throws IOException {
        try (InputStream content = file.getInputStream()) {
            return library.upload(actor, folder, String.valueOf(file.getOriginalFilename()), content)
                    .value();
        }
    }

    @PostMapping("/folder")
    ModelAndView createFolder(
            @RequestAttribute Actor actor,
            @RequestParam String folder,
            @RequestParam String fileName,
            RedirectAttributes next) {
        RelativePath path = library.createFolder(actor, inside(folder, fileName));
        return Notice.success("media.created-the-folder", path).at(addressOf(path.value()), next);
    }

    @PostMapping("/move")
    ModelAndView move(
            @RequestAttribute Actor actor,
            @RequestParam RelativePath path,
            @RequestParam String folder,
            @RequestParam String fileName,
            RedirectAttributes next) {
        RelativePath to = library.move(actor, path, inside(folder, fileName));
        return Notice.success("media.is-now", path, to).at(addressOf(to.parent()), next);
    }

    @PostMapping("/delete")
    ModelAndView delete(@RequestAttribute Actor actor, @RequestParam RelativePath path, RedirectAttributes next) {
        library.delete(actor, path);
        return Notice.success("common.deleted", path).at(addressOf(path.parent()), next);
    }

    @PostMapping("/crop")
    ModelAndView crop(
            @RequestAttribute Actor actor, @RequestParam RelativePath path, Images.Area area, RedirectAttributes next) {
        return Notice.success("media.saved-the-cropped-copy", library.crop(actor, path, area))
                .at(addressOf(path.parent()), next);
    }

    private Tile tile(MediaLibrary.Entry entry) {
        String address = MediaLibrary.ADDRESS + Urls.encode(entry.path().value(), "/");
        if (entry.folder() || !MediaTypes.isImage(entry.path())) {
            return new Tile(entry, address, null, null);
        }
        ImageSize size = sizeOf(entry.path());
        if (size != null && images.isOverLimit(size)) {
            Notice warning =
                    Notice.warning("script.image-over-limit", size.width(), size.height(), images.megapixelLimit());
            return new Tile(entry, address, null, warning);
        }
        String thumbnail = resizer.address(
                        MediaLibrary.ADDRESS + entry.path(), THUMBNAIL, THUMBNAIL, PhpArray.EMPTY.with("mode", "fit"))
                .orElse(address);
        return new Tile(entry, address, thumbnail, null);
    }

    /** Null for what cannot be decoded. */
    private @Nullable ImageSize sizeOf(RelativePath path) {
        return resizer.size(MediaLibrary.ADDRESS + path)
                .filter(size -> size.width() > 0 && Resizer.isResizable(path.value()))
                .orElse(null);
    }

    private static RelativePath inside(String folder, String name) {
        return Refusal.path((folder.isEmpty() ? "" : folder + "/") + name.strip());
    }

    private static String addressOf(String folder) {
        return folder.isEmpty() ? ROOT : ROOT + "?folder=" + Urls.encode(folder, "/");
    }
}
