package dev.solstice.backend.media;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.media.Attachments;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Takes the file of a {@code fileupload} field, and answers with the value for the field. */
@RestController
@Needs
class AttachmentsController {
    private final Attachments attachments;

    AttachmentsController(Attachments attachments) {
        this.attachments = attachments;
    }

    @PostMapping(path = Addresses.HOME + "/attachments", produces = "text/plain;charset=UTF-8")
    String upload(
            @RequestAttribute Actor actor,
            @RequestParam MultipartFile file,
            @RequestParam(defaultValue = "false") boolean record)
            throws IOException {
        try (InputStream content = file.getInputStream()) {
            String name = String.valueOf(file.getOriginalFilename());
            return (record ? attachments.addForRecord(actor, name, content) : attachments.add(actor, name, content))
                    .value();
        }
    }
}
