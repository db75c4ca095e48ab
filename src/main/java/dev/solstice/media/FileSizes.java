package dev.solstice.media;

import dev.solstice.value.Floats;
import java.util.List;

/** Writes the size of a file as Winter's {@code sizeToString} does. */
public final class FileSizes {
    private static final List<String> UNITS = List.of("KB", "MB", "GB");

    private FileSizes() {}

    /** For example "1 byte", "900 bytes" or "1.50 MB". */
    public static String describe(long bytes) {
        for (int power = UNITS.size(); power > 0; power--) {
            double scaled = bytes / Math.pow(1024, power);
            if (scaled >= 1) {
                return Floats.format(scaled, 2, ".", ",") + " " + UNITS.get(power - 1);
            }
        }
        return bytes + (bytes == 1 ? " byte" : " bytes");
    }
}
