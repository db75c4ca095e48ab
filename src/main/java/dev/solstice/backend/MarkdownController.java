package dev.solstice.backend;

import dev.solstice.value.format.Markdown;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The preview of a form's Markdown field. The browser shows it in a sandbox. */
@RestController
@Needs
class MarkdownController {
    @PostMapping(path = "/backend/markdown", produces = "text/plain;charset=UTF-8")
    String render(@RequestParam String text) {
        return Markdown.toHtml(text);
    }
}
