package dev.solstice.storage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The extensions that are served, with their types. Whatever is not here is private: templates, YAML, PHP, HTML. */
public final class MediaTypes {
    private static final String TEXT = ";charset=UTF-8";
    private static final Map<String, String> BY_EXTENSION = new HashMap<>();

    static {
        allow("text/css" + TEXT, "css");
        allow("text/javascript" + TEXT, "js", "mjs");
        allow("text/plain" + TEXT, "txt", "less", "scss", "sass");
        allow("text/markdown" + TEXT, "md");
        allow("text/csv" + TEXT, "csv");
        allow("text/vtt" + TEXT, "vtt");
        allow("text/calendar" + TEXT, "ics");
        allow("text/vcard" + TEXT, "vcf");
        allow("application/json", "json", "map", "geojson");
        allow("application/manifest+json", "webmanifest");
        allow("application/xml", "xml");
        allow("image/svg+xml", "svg");
        allow("image/jpeg", "jpg", "jpeg");
        allow("image/x-icon", "ico", "cur");
        allowAs("image/", "png", "apng", "gif", "webp", "avif", "bmp");
        allowAs("font/", "woff", "woff2", "ttf", "otf");
        allow("application/vnd.ms-fontobject", "eot");
        allowAs("video/", "mp4", "webm", "mpeg");
        allow("video/mpeg", "mpg");
        allow("video/mp4", "m4v");
        allow("video/x-msvideo", "avi");
        allow("video/x-flv", "flv");
        allow("video/x-matroska", "mkv");
        allow("video/x-ms-wmv", "wmv");
        allow("video/ogg", "ogv");
        allow("video/quicktime", "mov");
        allowAs("audio/", "ogg", "wav", "flac", "aac");
        allow("audio/ogg", "oga", "opus");
        allow("audio/x-ms-wma", "wma");
        allow("audio/mpeg", "mp3");
        allow("audio/mp4", "m4a");
        allowAs("application/", "pdf", "zip", "wasm", "rtf");
        allow("application/vnd.rar", "rar");
        allow("application/x-7z-compressed", "7z");
        allow("model/gltf-binary", "glb");
        allow(
                "application/octet-stream",
                "swf",
                "doc",
                "docx",
                "xls",
                "xlsx",
                "ppt",
                "pptx",
                "odt",
                "ods",
                "odp",
                "epub");
    }

    private MediaTypes() {}

    private static void allow(String type, String... extensions) {
        Arrays.stream(extensions).forEach(extension -> BY_EXTENSION.put(extension, type));
    }

    private static void allowAs(String family, String... extensions) {
        Arrays.stream(extensions).forEach(extension -> BY_EXTENSION.put(extension, family + extension));
    }

    public static Optional<String> of(RelativePath path) {
        return ofExtension(path.extension());
    }

    /** The extension is in lower case, without its dot. */
    public static Optional<String> ofExtension(String extension) {
        return Optional.ofNullable(BY_EXTENSION.get(extension));
    }

    public static boolean isText(RelativePath path) {
        return of(path).filter(type -> type.endsWith(TEXT) || type.endsWith("json") || type.endsWith("xml"))
                .isPresent();
    }

    public static boolean isImage(RelativePath path) {
        return of(path).filter(type -> type.startsWith("image/")).isPresent();
    }
}
