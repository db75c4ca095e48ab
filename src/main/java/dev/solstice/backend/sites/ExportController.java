package dev.solstice.backend.sites;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Downloads;
import dev.solstice.backend.Needs;
import dev.solstice.export.ExportArchives;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Exports a site as plain files, to download as a ZIP file. */
@Controller
@Needs(Permission.SETTINGS)
@RequestMapping(SitesController.ROOT + "/{code}")
class ExportController {
    private final Websites sites;
    private final ExportArchives archives;

    ExportController(Websites sites, ExportArchives archives) {
        this.sites = sites;
        this.archives = archives;
    }

    @GetMapping("/export")
    ModelAndView show(@PathVariable String code) throws IOException {
        Website site = sites.require(code);
        return new ModelAndView("sites/export")
                .addObject("exported", site)
                .addObject("archive", archives.latest(site).orElse(null));
    }

    /** Answers while it works: a line such as "3 20" for each step, and "done" at the end. */
    @PostMapping("/export")
    void export(
            @RequestAttribute Actor actor,
            @PathVariable String code,
            @RequestParam String baseUrl,
            HttpServletResponse response)
            throws IOException {
        archives.make(actor, sites.require(code), baseUrl, (done, total) -> say(done + " " + total, response));
        say("done", response);
    }

    @GetMapping("/export.zip")
    ResponseEntity<FileSystemResource> download(@PathVariable String code) throws IOException {
        return archives.latest(sites.require(code))
                .map(archive -> ResponseEntity.ok()
                        .contentType(MediaType.parseMediaType("application/zip"))
                        .header(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(code + ".zip"))
                        .body(new FileSystemResource(archive.file())))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    private static void say(String line, HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.TEXT_PLAIN_VALUE);
        // Or nginx would hold the lines back until the end.
        response.setHeader("X-Accel-Buffering", "no");
        response.getOutputStream().println(line);
        response.flushBuffer();
    }
}
