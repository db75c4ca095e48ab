package dev.solstice.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A kind of file, told from its content and named as PHP's {@code finfo} names it.
 *
 * @param extensions the extensions of such files, with the usual one first
 */
record FileType(String mediaType, List<String> extensions) {
    static final FileType TEXT = of("text/plain", "txt md");
    static final FileType CSV = of("text/csv", "csv");

    private static final FileType ZIP = of("application/zip", "zip");
    private static final FileType WORD = of("application/msword", "doc");
    private static final FileType BINARY = of("application/octet-stream", "bin");

    private static final int HEAD_BYTES = 4096;

    /** How far the entries of a ZIP file are looked for. */
    private static final int SEARCHED_BYTES = 1 << 20;

    private static final String ZIP_ENTRY = "PK\\x03\\x04.{26}";
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";
    private static final String TEXT_START = "(?:\\xEF\\xBB\\xBF)?\\s*+";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private record Signature(FileType type, Pattern pattern) {
        Signature(FileType type, String regex) {
            this(type, Pattern.compile(regex, Pattern.DOTALL));
        }

        Signature(String mediaType, String extensions, String regex) {
            this(of(mediaType, extensions), regex);
        }
    }

    /** How files start. The first signature that fits counts. */
    private static final List<Signature> STARTS = List.of(
            new Signature("application/x-empty", "bin", "\\z"),
            new Signature("image/jpeg", "jpg jpeg", "\\xFF\\xD8\\xFF"),
            new Signature("image/png", "png", "\\x89PNG"),
            new Signature("image/gif", "gif", "GIF8"),
            new Signature("image/webp", "webp", "RIFF....WEBP"),
            new Signature("image/bmp", "bmp", "BM....\\x00{4}"),
            new Signature("image/tiff", "tif tiff", "II\\*\\x00|MM\\x00\\*"),
            new Signature("image/vnd.microsoft.icon", "ico", "\\x00\\x00\\x01\\x00[^\\x00]\\x00"),
            new Signature("image/vnd.adobe.photoshop", "psd", "8BPS"),
            new Signature("image/avif", "avif", "....ftypavi[fs]"),
            new Signature("image/heic", "heic heif", "....ftyphei[cx]"),
            new Signature("image/heif", "heif heic", "....ftypmif1"),
            new Signature("audio/x-m4a", "m4a", "....ftypM4A"),
            new Signature("video/quicktime", "mov qt", "....(?:ftypqt|moov)"),
            new Signature("video/3gpp", "3gp", "....ftyp3gp"),
            new Signature("video/x-m4v", "m4v", "....ftypM4V"),
            new Signature("video/mp4", "mp4 m4a m4v", "....ftyp"),
            new Signature("video/webm", "webm", "\\x1A\\x45\\xDF\\xA3.{0,64}webm"),
            new Signature("video/x-matroska", "mkv", "\\x1A\\x45\\xDF\\xA3"),
            new Signature("video/x-msvideo", "avi", "RIFF....AVI "),
            new Signature("video/mpeg", "mpeg mpg", "\\x00\\x00\\x01[\\xB3\\xBA]"),
            new Signature("video/ogg", "ogv", "OggS.{24}\\x80theora"),
            new Signature("audio/ogg", "oga ogg opus", "OggS"),
            new Signature("audio/x-wav", "wav", "RIFF....WAVE"),
            new Signature("audio/flac", "flac", "fLaC"),
            new Signature("audio/mpeg", "mp3", "ID3|\\xFF[\\xE3\\xF2\\xF3\\xFA\\xFB]"),
            new Signature("font/woff", "woff", "wOFF"),
            new Signature("font/woff2", "woff2", "wOF2"),
            new Signature("application/pdf", "pdf", TEXT_START + "%PDF-"),
            new Signature("application/postscript", "ps eps ai", "%!PS"),
            new Signature("application/gzip", "gz tgz", "\\x1F\\x8B"),
            new Signature("application/x-rar", "rar", "Rar!\\x1A"),
            new Signature("application/x-7z-compressed", "7z", "7z\\xBC\\xAF"),
            new Signature("application/x-tar", "tar", ".{257}ustar[\\x00 ]"),
            new Signature(ZIP, "PK(?:\\x03\\x04|\\x05\\x06)"),
            new Signature(WORD, "\\xD0\\xCF\\x11\\xE0"),
            new Signature("image/svg+xml", "svg", TEXT_START + "(?:(?><!--.*?-->|<[?!][^>]*+>)\\s*+)*+<svg"),
            new Signature("text/xml", "xml", TEXT_START + "<\\?xml"),
            new Signature("text/x-php", "php", TEXT_START + "<\\?php"),
            new Signature("text/html", "html htm", TEXT_START + "(?i)<(?:!doctype html|html|head|body|script)\\b"),
            new Signature(
                    "application/json",
                    "json",
                    "\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+(?:[\\[\\]{\"]|-?[\\d.]++\\s*+(?:,|]\\s*+\\z)))"),
            new Signature("text/rtf", "rtf", "\\{\\\\rtf"),
            new Signature("text/vcard", "vcf", TEXT_START + "(?i)BEGIN:VCARD"),
            new Signature("text/calendar", "ics", TEXT_START + "(?i)BEGIN:VCALENDAR"),
            new Signature(TEXT, "\\xFF\\xFE|\\xFE\\xFF|[^\\x00-\\x08]*+\\z"));

    /** Documents that are ZIP files, by an entry that each of them has. */
    private static final List<Signature> ZIP_ENTRIES = List.of(
            declaredInZip(OPEN_DOCUMENT + "text", "odt"),
            declaredInZip(OPEN_DOCUMENT + "spreadsheet", "ods"),
            declaredInZip(OPEN_DOCUMENT + "presentation", "odp"),
            declaredInZip("application/epub+zip", "epub"),
            new Signature(OFFICE + "wordprocessingml.document", "docx", ZIP_ENTRY + "word/"),
            new Signature(OFFICE + "spreadsheetml.sheet", "xlsx", ZIP_ENTRY + "xl/"),
            new Signature(OFFICE + "presentationml.presentation", "pptx", ZIP_ENTRY + "ppt/"));

    private static FileType of(String mediaType, String extensions) {
        return new FileType(mediaType, List.of(extensions.split(" ", -1)));
    }

    private static Signature declaredInZip(String mediaType, String extension) {
        return new Signature(mediaType, extension, "\\A" + ZIP_ENTRY + "mimetype" + Pattern.quote(mediaType));
    }

    static FileType of(UploadedFile file) {
        String head = read(file, HEAD_BYTES);
        FileType type = STARTS.stream()
                .filter(start -> start.pattern().matcher(head).lookingAt())
                .map(Signature::type)
                .findFirst()
                .orElse(BINARY);
        if (type.equals(ZIP)) {
            return ofZip(read(file, SEARCHED_BYTES));
        }
        if (type.equals(WORD)) {
            return ofOldOfficeFile(file);
        }
        return type.equals(TEXT) && isTable(head) ? CSV : type;
    }

    private static FileType ofZip(String content) {
        return ZIP_ENTRIES.stream()
                .filter(entry -> entry.pattern().matcher(content).find())
                .map(Signature::type)
                .findFirst()
                .orElse(ZIP);
    }

    /** The old formats of Word, Excel and PowerPoint share one container, so the file's name decides among them. */
    private static FileType ofOldOfficeFile(UploadedFile file) {
        return switch (Texts.lower(file.claimedExtension())) {
            case "xls" -> of("application/vnd.ms-excel", "xls");
            case "ppt" -> of("application/vnd.ms-powerpoint", "ppt");
            default -> WORD;
        };
    }

    /** True if the text has at least three whole lines, and the first ten have the same number of columns. */
    private static boolean isTable(String head) {
        List<Long> commas = QUOTED.matcher(head.substring(0, head.lastIndexOf('\n') + 1))
                .replaceAll("")
                .lines()
                .limit(10)
                .map(line -> line.chars().filter(character -> character == ',').count())
                .toList();
        return commas.size() >= 3 && commas.get(0) > 0 && commas.stream().allMatch(commas.get(0)::equals);
    }

    private static String read(UploadedFile file, int atMost) {
        return new String(file.read(atMost), ISO_8859_1);
    }
}
