package dev.solstice.mail;

import dev.solstice.media.Attachments;
import dev.solstice.media.MediaLibrary;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.format.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Component;

/** Reads the files that a template may put into a mail: those that the site serves to anyone, and the request's uploads. */
@Component
public class PublicAttachments {
    private final MediaLibrary media;
    private final Attachments uploads;

    PublicAttachments(MediaLibrary media, Attachments uploads) {
        this.media = media;
        this.uploads = uploads;
    }

    /** The file that the call's first argument names: an upload, its {@code getRealPath()}, or a public file. */
    public Letter.Attachment read(Call call) {
        UploadedFile upload = UploadedFile.find(call.get(0), call.execution());
        if (upload == null) {
            return read(call.string(0), call.budget());
        }
        call.budget().charge(upload, upload.size());
        return Letter.Attachment.of(upload.name(), upload.type(), upload.read(Integer.MAX_VALUE));
    }

    /** By its address, or by its path in the media library. */
    public Letter.Attachment read(String address, Budget budget) {
        boolean uploaded = address.contains(Attachments.ADDRESS);
        String folder = uploaded ? Attachments.ADDRESS : MediaLibrary.ADDRESS;
        String path = address.contains(folder)
                ? Urls.decode(address.substring(address.indexOf(folder) + folder.length()))
                : Texts.trim(address, "/", true, false);
        Path file = RelativePath.parse(path)
                .filter(each -> MediaTypes.of(each).isPresent())
                .flatMap(uploaded ? uploads::locate : media::locate)
                .orElseThrow(() -> new PhpError("\"" + Texts.abbreviate(address) + "\" is not in the media library"));
        try {
            budget.expect(Files.size(file), 1);
            return Letter.Attachment.of(
                    file.getFileName().toString(), "", budget.charge(Files.readAllBytes(file), Files.size(file)));
        } catch (IOException e) {
            throw new PhpError(path + " cannot be read: " + IoErrors.describe(e), e);
        }
    }
}
