package dev.solstice.media;

import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What Winter's {@code |resize} asks for. A width or height of 0 follows from the other.
 *
 * @param left how far a crop is moved from the centre
 * @param format "jpg", "png", "gif" or "webp"
 */
public record Resize(int width, int height, Mode mode, int left, int top, int quality, int sharpen, String format) {
    public enum Mode {
        AUTO,
        EXACT,
        PORTRAIT,
        LANDSCAPE,
        FIT,
        CROP
    }

    private static final List<String> WRITABLE = List.of("jpg", "png", "gif", "webp");

    /** The {@code extension} that the options ask for, if it is one that cannot be written. */
    public static Optional<String> unwritableFormat(PhpArray options) {
        return Optional.of(formatOf(Values.toText(options.get("extension"))))
                .filter(format -> !format.isEmpty() && !format.equals("auto") && !WRITABLE.contains(format));
    }

    /** Reads the filter's options, for an image with that extension. A format that is never written, such as BMP, becomes PNG. */
    public static Resize of(long width, long height, PhpArray options, String extension) {
        String modeName = Values.toText(DotPath.get(options, "mode", "auto"));
        Mode mode = Arrays.stream(Mode.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(modeName))
                .findFirst()
                .orElseThrow(() ->
                        new PhpError("the mode of a resize is auto, exact, portrait, landscape, fit or crop, not \""
                                + Texts.abbreviate(modeName) + "\""));
        String format = Stream.of(Values.toText(options.get("extension")), extension)
                .map(Resize::formatOf)
                .filter(WRITABLE::contains)
                .findFirst()
                .orElse("png");
        return new Resize(
                clamp(width, 0, 100_000),
                clamp(height, 0, 100_000),
                mode,
                option(options, "offset.0", 0, -100_000),
                option(options, "offset.1", 0, -100_000),
                Math.min(100, option(options, "quality", 90, 0)),
                Math.min(100, option(options, "sharpen", 0, 0)),
                format);
    }

    public static Resize parse(List<String> words) {
        IntUnaryOperator number = index -> Integer.parseInt(words.get(index));
        return new Resize(
                number.applyAsInt(0),
                number.applyAsInt(1),
                Mode.valueOf(words.get(2)),
                number.applyAsInt(3),
                number.applyAsInt(4),
                number.applyAsInt(5),
                number.applyAsInt(6),
                words.get(7));
    }

    public List<String> words() {
        return Stream.of(width, height, mode, left, top, quality, sharpen, format)
                .map(String::valueOf)
                .toList();
    }

    /** The size of the result. */
    public ImageSize result(ImageSize source) {
        return mode == Mode.CROP && width > 0 && height > 0 ? new ImageSize(width, height) : scaled(source);
    }

    /** The part of the source that the result shows. */
    Images.Area area(ImageSize source) {
        ImageSize scaled = scaled(source);
        ImageSize result = result(source);
        double across = (double) source.width() / scaled.width();
        double down = (double) source.height() / scaled.height();
        int areaWidth = clamp(Math.round(result.width() * across), 1, source.width());
        int areaHeight = clamp(Math.round(result.height() * down), 1, source.height());
        return new Images.Area(
                corner(source.width() - areaWidth, left * across),
                corner(source.height() - areaHeight, top * down),
                areaWidth,
                areaHeight);
    }

    private static int corner(int spare, double offset) {
        return clamp(spare / 2 - Math.round(offset), 0, spare);
    }

    /** The size that the whole image is scaled to, before any crop. */
    private ImageSize scaled(ImageSize source) {
        double across = (double) width / source.width();
        double down = (double) height / source.height();
        if (width == 0 || height == 0) {
            return width == height ? source : source.scaled(Math.max(across, down));
        }
        return switch (mode) {
            case EXACT -> new ImageSize(width, height);
            case LANDSCAPE -> source.scaled(across);
            case PORTRAIT -> source.scaled(down);
            case FIT -> source.scaled(Math.min(across, down));
            case CROP -> source.scaled(Math.max(across, down));
            case AUTO ->
                source.scaled(
                        source.width() == source.height()
                                ? Math.max(across, down)
                                : source.width() > source.height() ? across : down);
        };
    }

    private static String formatOf(String extension) {
        return Texts.lower(extension).replace("jpeg", "jpg");
    }

    private static int option(PhpArray options, String path, long fallback, int least) {
        return clamp(Values.toLong(DotPath.get(options, path, fallback)), least, 100_000);
    }

    private static int clamp(long value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }
}
