package dev.solstice.backend.themes;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Downloads;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Refusals;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.form.Form;
import dev.solstice.storage.StagingFolder;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.ThemeInstaller;
import dev.solstice.theme.edit.ThemeProperties;
import dev.solstice.theme.edit.ThemeRemover;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.theme.edit.ThemeZip;
import dev.solstice.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Makes, describes, imports, exports and removes whole themes. */
@Controller
@Needs(Permission.THEMES)
@RequestMapping(Addresses.THEMES)
class ManagementController {
    private final Themes themes;
    private final ThemeInstaller installer;
    private final ThemeRemover remover;
    private final ThemeProperties properties;
    private final ThemeSettings settings;
    private final Forms forms;
    private final Path stagingArea;

    ManagementController(
            Themes themes,
            ThemeInstaller installer,
            ThemeRemover remover,
            ThemeProperties properties,
            ThemeSettings settings,
            Forms forms,
            SolsticeProperties configuration) {
        this.themes = themes;
        this.installer = installer;
        this.remover = remover;
        this.properties = properties;
        this.settings = settings;
        this.forms = forms;
        this.stagingArea = configuration.storage("staging");
    }

    @GetMapping("/{task:new|import}")
    String askForNew(@PathVariable String task) {
        return "themes/" + task;
    }

    @GetMapping("/{name}/{task:child|duplicate|export|remove}")
    ModelAndView askAbout(@PathVariable String name, @PathVariable String task) {
        return new ModelAndView("themes/" + task).addObject("theme", themes.require(name));
    }

    @PostMapping("/new")
    ModelAndView create(@RequestAttribute Actor actor, @RequestParam String folder, RedirectAttributes next) {
        return made(installer.create(actor, folder.strip(), null), next);
    }

    @PostMapping("/{name}/child")
    ModelAndView createChild(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam String folder,
            RedirectAttributes next) {
        return made(installer.create(actor, folder.strip(), name), next);
    }

    @PostMapping("/{name}/duplicate")
    ModelAndView duplicate(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam String folder,
            RedirectAttributes next) {
        return made(installer.duplicate(actor, name, folder.strip()), next);
    }

    @PostMapping("/import")
    ModelAndView unpack(
            @RequestAttribute Actor actor,
            @RequestParam MultipartFile archive,
            @RequestParam String folder,
            @RequestParam(defaultValue = "") String namesEncoding,
            RedirectAttributes next)
            throws IOException {
        try (StagingFolder staging = StagingFolder.in(stagingArea)) {
            Path file = staging.path().resolve("theme.zip");
            archive.transferTo(file);
            ThemeInstaller.Imported imported = installer.importArchive(
                    actor,
                    folder.isBlank()
                            ? ThemeInstaller.nameFor(String.valueOf(archive.getOriginalFilename()))
                            : folder.strip(),
                    file,
                    namesEncoding);
            Snapshot theme = imported.theme();
            Notice notice = imported.notes().isEmpty()
                    ? Notice.success("themes.imported", theme.title())
                    : Notice.warning("themes.imported-with-notes", theme.title(), String.join(" ", imported.notes()));
            return notice.at(Addresses.of(theme.name(), "report"), next);
        }
    }

    @GetMapping("/{name}/export.zip")
    void export(
            @PathVariable String name,
            @RequestParam(defaultValue = "false") boolean withSettings,
            HttpServletResponse response)
            throws IOException {
        Snapshot theme = themes.require(name);
        // The archive is made before the download begins, so that a file that cannot be read is reported.
        try (StagingFolder staging = StagingFolder.in(stagingArea)) {
            Path archive = staging.path().resolve("theme.zip");
            try {
                ThemeZip.write(theme, withSettings ? settings.saved(name).values() : PhpArray.EMPTY, archive);
            } catch (IOException e) {
                throw Refusal.disk("The theme " + name + " could not be archived", e);
            }
            Downloads.begin(response, "application/zip", name + ".zip");
            Files.copy(archive, response.getOutputStream());
        }
    }

    @PostMapping("/{name}/remove")
    ModelAndView remove(@RequestAttribute Actor actor, @PathVariable String name, RedirectAttributes next) {
        return Notice.success("themes.deleted-its-archive-is", name, remover.remove(actor, name))
                .at(Addresses.THEMES, next);
    }

    @GetMapping("/{name}/properties")
    ModelAndView properties(@PathVariable String name) {
        Snapshot theme = themes.require(name);
        return new ModelAndView("themes/properties")
                .addObject("theme", theme)
                .addObject("hash", ThemeProperties.hash(theme))
                .addObject("form", Forms.show(propertiesForm(name), ThemeProperties.of(theme)));
    }

    @PostMapping("/{name}/properties")
    ModelAndView changeProperties(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam String hash,
            HttpServletRequest request,
            RedirectAttributes next) {
        return Forms.ifValid(
                Forms.read(propertiesForm(name), ThemeProperties.of(themes.require(name)), request),
                values -> Refusals.unlessRefused(
                        properties.change(actor, name, values, hash),
                        Notice.success("themes.saved-the-properties-of", name),
                        Addresses.THEMES,
                        next));
    }

    private Form propertiesForm(String name) {
        PhpArray.Builder parents = PhpArray.builder();
        themes.all().stream()
                .filter(other -> !other.ancestry().contains(name))
                .forEach(other -> parents.put(other.name(), other.title()));
        return forms.named("theme").with("parent", "options", parents.build());
    }

    private static ModelAndView made(Snapshot theme, RedirectAttributes next) {
        return Notice.success("themes.created-the-theme", theme.title()).at(Addresses.THEMES, next);
    }
}
