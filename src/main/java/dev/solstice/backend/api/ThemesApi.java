package dev.solstice.backend.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.account.Actor;
import dev.solstice.backend.Needs;
import dev.solstice.template.Problem;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.History;
import dev.solstice.theme.edit.Revision;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.value.DotPath;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Json;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Needs.Editing
@RequestMapping(ApiSecurity.ROOT)
class ThemesApi {
    record ThemeView(
            String name,
            String title,
            @Nullable String parent,
            boolean active,
            boolean broken,
            List<Problem> problems) {}

    record RevisionView(long id, String path, String author, String at, String action, String note) {}

    private static final int LONGEST_LOG = 1000;

    private final Themes themes;
    private final ActiveTheme active;
    private final History history;
    private final ThemeWriter writer;

    ThemesApi(Themes themes, ActiveTheme active, History history, ThemeWriter writer) {
        this.themes = themes;
        this.active = active;
        this.history = history;
        this.writer = writer;
    }

    @GetMapping("/themes")
    List<ThemeView> themes() {
        return themes.all().stream().map(this::view).toList();
    }

    /** The body is read as JSON whatever type it claims, since curl claims that of a form. */
    @PutMapping("/active-theme")
    ThemeView activate(@RequestAttribute Actor actor, InputStream body) throws IOException {
        try {
            if (DotPath.get(Json.decode(new String(body.readNBytes(4096), UTF_8)), "theme", null)
                    instanceof String name) {
                return view(active.activate(actor, name));
            }
        } catch (Json.Malformed e) {
            throw Problems.of(HttpStatus.BAD_REQUEST, "The body is not valid JSON: " + e.getMessage());
        }
        throw Problems.of(HttpStatus.BAD_REQUEST, "The body must be like {\"theme\": \"name\"}.");
    }

    @GetMapping("/themes/{theme}/revisions")
    List<RevisionView> revisions(@PathVariable String theme, @RequestParam(required = false) @Nullable String path) {
        String name = themes.require(theme).name();
        List<Revision> found = path == null
                ? history.ofTheme(name, new History.Filter("", "", null, Long.MAX_VALUE), LONGEST_LOG)
                : history.ofFile(name, FilesApi.pathOf(path));
        return found.stream().map(ThemesApi::view).toList();
    }

    @PostMapping("/revisions/{id}/restore")
    RevisionView restore(@RequestAttribute Actor actor, @PathVariable long id) {
        Revision restored = history.require(id);
        Problems.requireDone(writer.restore(actor, id));
        return view(history.ofFile(restored.theme(), restored.path()).get(0));
    }

    /** Takes what no other route does, so that this too is answered as a problem. */
    @RequestMapping("/**")
    void unknown(HttpServletRequest request) {
        throw Problems.of(HttpStatus.NOT_FOUND, "The API has no " + request.getMethod() + " at this address.");
    }

    private ThemeView view(Snapshot theme) {
        return new ThemeView(
                theme.name(),
                theme.title(),
                theme.manifest().parent().orElse(null),
                active.is(theme),
                !theme.problems().isEmpty(),
                theme.problems());
    }

    private static RevisionView view(Revision revision) {
        return new RevisionView(
                revision.id(),
                revision.path().value(),
                revision.author(),
                revision.at().toString(),
                Texts.lower(revision.action().name()),
                revision.note());
    }
}
