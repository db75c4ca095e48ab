package dev.solstice.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a JPEG's orientation and nothing else of its EXIF data, so that damage elsewhere in that data does no harm. */
final class Exif {
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int APP1 = 0xFFE1;
    private static final byte[] SIGNATURE = "Exif\0\0".getBytes(US_ASCII);
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int LONG_TYPE = 4;
    private static final int ENTRY_LENGTH = 12;

    private Exif() {}

    /** An image is upright if it is no JPEG, or if its orientation is missing or cannot be read. */
    static Orientation orientation(Path file) throws IOException {
        try (DataInputStream jpeg = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (jpeg.readUnsignedShort() != START_OF_IMAGE) {
                return Orientation.UPRIGHT;
            }
            for (int marker = nextMarker(jpeg); marker != START_OF_SCAN; marker = nextMarker(jpeg)) {
                byte[] segment = jpeg.readNBytes(Math.max(0, jpeg.readUnsignedShort() - Short.BYTES));
                if (marker == APP1 && Arrays.equals(SIGNATURE, Arrays.copyOf(segment, SIGNATURE.length))) {
                    return orientation(
                            ByteBuffer.wrap(segment).slice(SIGNATURE.length, segment.length - SIGNATURE.length));
                }
            }
            return Orientation.UPRIGHT;
        } catch (EOFException | IndexOutOfBoundsException cutShort) {
            return Orientation.UPRIGHT;
        }
    }

    /** Skips the padding that may come before a marker. */
    private static int nextMarker(DataInputStream jpeg) throws IOException {
        int marker = jpeg.readUnsignedShort();
        while (marker <= 0xFF00 || marker == 0xFFFF) {
            marker = ((marker & 0xFF) << 8) | jpeg.readUnsignedByte();
        }
        return marker;
    }

    private static Orientation orientation(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int index = 0; index < tiff.getChar(directory); index++) {
            int entry = directory + Short.BYTES + index * ENTRY_LENGTH;
            if (tiff.getChar(entry) == ORIENTATION_TAG) {
                int value = tiff.getChar(entry + 2) == LONG_TYPE ? tiff.getInt(entry + 8) : tiff.getChar(entry + 8);
                Orientation[] all = Orientation.values();
                return value >= 1 && value <= all.length ? all[value - 1] : Orientation.UPRIGHT;
            }
        }
        return Orientation.UPRIGHT;
    }
}
