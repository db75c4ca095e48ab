package dev.solstice.validation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Builtin;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class FileRulesTest {
    private final Execution execution = new Execution(new Budget(Limits.DEFAULT), Clock.systemUTC(), this);

    @Cases("""
            a.txt  ==> Dear Ada, hello          ==> text/plain       ==> txt
            a.txt  ==> [1] is a footnote        ==> text/plain       ==> txt
            a.csv  ==> a,b⏎"1,5",2⏎3,4⏎         ==> text/csv         ==> csv
            a.txt  ==> {"a": 1}                 ==> application/json ==> json
            a.png  ==> <!DOCTYPE html><p>       ==> text/html        ==> html
            a.xml  ==> <?xml version="1.0"?><a> ==> text/xml         ==> xml
            a      ==> <!-- a > b --><svg>      ==> image/svg+xml    ==> svg
            a.JPEG ==> ÿØÿà                     ==> image/jpeg       ==> jpg
            a.mp4  ==> ....ftypavif             ==> image/avif       ==> avif
            a.mov  ==> ....ftypqt               ==> video/quicktime  ==> mov
            a.wav  ==> RIFF....WAVEfmt          ==> audio/x-wav      ==> wav
            """)
    void theContentDecidesTheTypeAndTheExtension(String name, String content, String type, String extension) {
        UploadedFile file = upload(name, content.getBytes(ISO_8859_1));

        assertThat(call(file, "getMimeType")).isEqualTo(type);
        assertThat(call(file, "guessExtension")).isEqualTo(extension);
    }

    @Cases("""
            a.csv  ==> a,b⏎1,2⏎3,4⏎ ==> mimetypes:text/csv   ==> true
            a.csv  ==> a;b⏎1;2⏎     ==> mimetypes:text/csv   ==> true
            a.csv  ==> a;b⏎1;2⏎     ==> mimes:txt            ==> true
            a.txt  ==> Dear Ada     ==> mimetypes:text/csv   ==> false
            a.csv  ==> %PDF-1.4     ==> mimes:csv            ==> false
            a.jpg  ==> ÿØÿà         ==> mimes:jpeg           ==> true
            a.jpg  ==> ÿØÿà         ==> mimetypes:image/*    ==> true
            a.php  ==> ÿØÿà         ==> image                ==> false
            a.heic ==> ....ftypheic ==> image                ==> false
            a.heic ==> ....ftypheic ==> mimetypes:image/heic ==> true
            a.heic ==> ....ftypheic ==> mimetypes:video/*    ==> false
            """)
    void rulesJudgeTheContent(String name, String content, String rule, boolean expected) {
        assertThat(passes(upload(name, content.getBytes(ISO_8859_1)), rule)).isEqualTo(expected);
    }

    @Cases("""
            word/document.xml    ==> docx ==> application/vnd.openxmlformats-officedocument.wordprocessingml.document
            xl/workbook.xml      ==> xlsx ==> application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
            ppt/presentation.xml ==> pptx ==> application/vnd.openxmlformats-officedocument.presentationml.presentation
            holiday.jpg          ==> zip  ==> application/zip
            """)
    void aZipFileIsKnownByItsEntries(String entry, String extension, String type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry(entry));
        }
        UploadedFile file = upload("cv.docx", bytes.toByteArray());

        assertThat(passes(file, "mimetypes:" + type + "|mimes:" + extension)).isTrue();
        assertThat(passes(file, "mimes:docx")).isEqualTo(extension.equals("docx"));
    }

    @Test
    void anUploadsPathLeadsBackToItOnlyInTheSameExecution() {
        UploadedFile first = upload("a.txt", new byte[1]);
        UploadedFile second = upload("a.txt", new byte[1]);
        Object path = call(first, "getRealPath");

        assertThat(UploadedFile.find(call(second, "getPathname"), execution)).isSameAs(second);
        assertThat(UploadedFile.find(path, execution)).isSameAs(first);
        assertThat(UploadedFile.find(path, new Execution(execution.budget(), Clock.systemUTC(), this)))
                .isNull();
    }

    private static UploadedFile upload(String name, byte[] content) {
        return new UploadedFile(
                name, "application/octet-stream", content.length, () -> new ByteArrayInputStream(content));
    }

    private Object call(UploadedFile file, String method) {
        return Builtin.method(method, file.method(method)).invoke(execution);
    }

    private boolean passes(UploadedFile file, String rules) {
        Wording wording = new Wording(PhpArray.EMPTY, PhpArray.EMPTY, key -> null);
        return new Validator(PhpArray.EMPTY.with("a", file), PhpArray.EMPTY.with("a", rules), wording, execution)
                .errors()
                .isEmpty();
    }
}
