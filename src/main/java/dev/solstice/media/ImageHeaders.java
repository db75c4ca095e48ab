package dev.solstice.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures the kinds of image that nothing here decodes: AVIF, HEIC, icons and SVG. It goes by content, not by name. */
final class ImageHeaders {
    private static final int HEAD_LENGTH = 64 << 10;
    private static final int ICON_HEADER = 6;
    private static final int ICON_ENTRY = 16;

    private ImageHeaders() {}

    /** Empty for any other kind of file, and for a damaged header. */
    static Optional<ImageSize> size(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return size(input.readNBytes(HEAD_LENGTH)).filter(size -> size.width() > 0 && size.height() > 0);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException cutShort) {
            return Optional.empty();
        }
    }

    private static Optional<ImageSize> size(byte[] head) {
        String text = new String(head, ISO_8859_1);
        if (text.startsWith("ftyp", 4)) {
            return HeifSize.of(ByteBuffer.wrap(head));
        }
        if (text.startsWith("\0\0\1\0") || text.startsWith("\0\0\2\0")) {
            return largestIcon(ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN));
        }
        return text.contains("<svg") ? SvgSize.of(text) : Optional.empty();
    }

    private static Optional<ImageSize> largestIcon(ByteBuffer directory) {
        return IntStream.range(0, directory.getChar(4))
                .map(index -> ICON_HEADER + index * ICON_ENTRY)
                .mapToObj(entry -> new ImageSize(iconSide(directory.get(entry)), iconSide(directory.get(entry + 1))))
                .max(Comparator.comparingLong(ImageSize::pixels));
    }

    private static int iconSide(byte stored) {
        return stored == 0 ? 256 : Byte.toUnsignedInt(stored);
    }
}
