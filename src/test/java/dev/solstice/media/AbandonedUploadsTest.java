package dev.solstice.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.testing.Databases;
import dev.solstice.testing.TestSite;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

@ParameterizedClass
@EnumSource(Databases.class)
class AbandonedUploadsTest {
    @RegisterExtension
    final TestSite site;

    AbandonedUploadsTest(Databases database) {
        site = TestSite.on(database, true);
    }

    private RelativePath uploadedDaysAgo(int days, boolean forRecord) throws IOException {
        Attachments attachments = site.bean(Attachments.class);
        ByteArrayInputStream content = new ByteArrayInputStream(new byte[1]);
        RelativePath path = forRecord
                ? attachments.addForRecord(Actor.CONSOLE, "a.png", content)
                : attachments.add(Actor.CONSOLE, "a.png", content);
        Files.setLastModifiedTime(
                file(path).resolveSibling(AbandonedUploads.MARKER),
                FileTime.from(Instant.now().minus(Duration.ofDays(days))));
        return path;
    }

    private Path file(RelativePath upload) {
        return site.home().resolve(Attachments.ADDRESS + upload);
    }

    private void write(String sql, Object value) {
        site.bean(TransactionTemplate.class)
                .executeWithoutResult(transaction ->
                        site.bean(JdbcClient.class).sql(sql).param(value).update());
    }

    private void sweep() {
        site.bean(AbandonedUploads.class).sweep();
    }

    @Test
    void anUploadGoesAfterAWeekUnlessSomethingMentionsIt() throws IOException {
        List<RelativePath> abandoned = List.of(uploadedDaysAgo(8, false), uploadedDaysAgo(8, true));
        RelativePath inAnOpenForm = uploadedDaysAgo(6, true);
        RelativePath inAPage = uploadedDaysAgo(8, false);
        RelativePath inSettings = uploadedDaysAgo(8, false);
        RelativePath inARecord = uploadedDaysAgo(8, true);
        site.theme("inactive").file("content/a.htm", "[viewBag]\nphoto = \"" + inAPage + "\"\n==\n");
        write(
                "insert into stored_settings (name_key, name, content, version) values ('a', 'a', ?, 1)",
                ("{\"logo\": \"" + inSettings + "\"}").getBytes(StandardCharsets.UTF_8));
        write("insert into record_extras (record_type, record_id, content) values ('a', 1, ?)", inARecord.value());

        sweep();

        assertThat(abandoned)
                .allSatisfy(path -> assertThat(file(path).getParent()).doesNotExist());
        assertThat(List.of(inAnOpenForm, inAPage, inSettings, inARecord))
                .allSatisfy(path -> assertThat(file(path)).exists());
    }

    @Test
    void anUploadThatWasOnceFoundInUseIsKeptForGood() throws IOException {
        RelativePath upload = uploadedDaysAgo(8, false);
        site.theme().file("content/a.htm", upload.value());
        sweep();

        site.theme().file("content/a.htm", "");
        sweep();

        assertThat(file(upload)).exists();
    }
}
