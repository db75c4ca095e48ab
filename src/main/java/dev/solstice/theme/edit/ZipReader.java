package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.Refusal;
import dev.solstice.storage.IoErrors;
import dev.solstice.value.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** Reads a ZIP file from any system: it decodes the entries' names, and checks their contents against their CRCs. */
final class ZipReader implements Closeable {
    /** The name has forward slashes, and that of a folder ends in one. */
    record Entry(String name, ZipArchiveEntry header) {}

    /** Other methods need libraries that Solstice does not ship. */
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;
    private final List<ZipArchiveEntry> headers;

    ZipReader(Path archive) throws IOException {
        try {
            // Any bytes are valid in this charset, so no name stops the archive from opening.
            this.zip = ZipFile.builder().setPath(archive).setCharset(ISO_8859_1).get();
        } catch (FileSystemException unreadableFile) {
            throw unreadableFile;
        } catch (IOException e) {
            throw new Refusal("That is not a ZIP file, or it is damaged or cut short. Download it again.", e);
        }
        this.headers = Collections.list(zip.getEntries());
    }

    int size() {
        return headers.size();
    }

    /** The likeliest code page of the names that are not Unicode. Empty if all of them are. */
    Optional<Charset> guessCodePage() {
        List<byte[]> legacyNames = headers.stream()
                .filter(header -> !hasUnicodeField(header) && !isMarkedAsUtf8(header))
                .map(ZipArchiveEntry::getRawName)
                .filter(name -> !CodePageGuess.isLikelyUtf8(name))
                .toList();
        return legacyNames.isEmpty() ? Optional.empty() : Optional.of(CodePageGuess.of(legacyNames));
    }

    /** The code page is that of the names which are not marked as Unicode. Without one they are read as UTF-8. */
    List<Entry> entries(@Nullable Charset codePage) {
        // Backslashes are replaced after decoding, because the byte also occurs inside Japanese characters.
        return headers.stream()
                .map(header -> new Entry(nameOf(header, codePage).replace('\\', '/'), header))
                .toList();
    }

    /** The stream throws a {@link Refusal} if the content is damaged, which is known at its end at the latest. */
    InputStream open(Entry entry) throws IOException {
        if (entry.header().getGeneralPurposeBit().usesEncryption()) {
            throw new Refusal("The archive has a password. Unpack it, and make a ZIP file without one.");
        }
        if (!METHODS.contains(entry.header().getMethod())) {
            throw new Refusal(
                    Texts.abbreviate(entry.name())
                            + " is compressed in a way that cannot be read. Make the ZIP file again with the usual method, Deflate.");
        }
        return new VerifiedStream(zip.getInputStream(entry.header()), entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String nameOf(ZipArchiveEntry header, @Nullable Charset codePage) {
        if (hasUnicodeField(header)) {
            return header.getName();
        }
        byte[] bytes = header.getRawName();
        if (codePage == null || isMarkedAsUtf8(header)) {
            return new String(bytes, UTF_8);
        }
        // Many tools write UTF-8 without marking it, and one of them may have added this entry to an older archive.
        boolean utf8 = CodePageGuess.isValidUtf8(bytes) && !CodePageGuess.readsAsWords(bytes, codePage);
        return new String(bytes, utf8 ? UTF_8 : codePage);
    }

    private static boolean isMarkedAsUtf8(ZipArchiveEntry header) {
        return header.getGeneralPurposeBit().usesUTF8ForNames() && CodePageGuess.isValidUtf8(header.getRawName());
    }

    /** Info-ZIP, WinRAR and others add the name in UTF-8 as an extra field. */
    private static boolean hasUnicodeField(ZipArchiveEntry header) {
        return header.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD;
    }

    private static final class VerifiedStream extends CheckedInputStream {
        private final Entry entry;

        VerifiedStream(InputStream content, Entry entry) {
            super(content, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            int count;
            try {
                count = super.read(buffer, offset, length);
            } catch (IOException e) {
                throw new Refusal(damaged(IoErrors.describe(e)), e);
            }
            if (count < 0 && getChecksum().getValue() != entry.header().getCrc()) {
                throw new Refusal(damaged("its checksum (CRC) is wrong"));
            }
            return count;
        }

        private String damaged(String reason) {
            return "The archive is damaged at " + entry.name() + ": " + reason + ". Download or make it again.";
        }
    }
}
