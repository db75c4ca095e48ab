package dev.solstice.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.WritableRaster;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Applies the ICC profile of a PNG or WebP file, which their decoders leave out. The JPEG decoder applies its own. */
final class ColorProfile {
    private static final int MAX_LENGTH = 4 << 20;
    private static final int[] COLOR_BANDS = {0, 1, 2};
    private static final byte[] NONE = {};

    private ColorProfile() {}

    /** Converts pixels that came from the file to sRGB, in place. As in a browser, a damaged profile counts as none. */
    static void apply(Path file, BufferedImage image) throws IOException {
        try (DataInputStream input = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            byte[] embedded = switch (fourLetters(input)) {
                case "\u0089PNG" -> inPng(input);
                case "RIFF" -> inWebP(input);
                default -> NONE;
            };
            if (embedded.length > 0) {
                convert(image, ICC_Profile.getInstance(embedded));
            }
        } catch (EOFException | ZipException | IllegalArgumentException | CMMException damaged) {
            // The pixels are taken to be sRGB already.
        }
    }

    private static void convert(BufferedImage image, ICC_Profile profile) {
        if (profile.getColorSpaceType() != ColorSpace.TYPE_RGB) {
            return;
        }
        ColorConvertOp toSrgb =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        WritableRaster colors =
                image.getRaster().createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, COLOR_BANDS);
        toSrgb.filter(colors, colors);
    }

    private static byte[] inPng(DataInputStream png) throws IOException {
        png.skipNBytes(4);
        while (true) {
            int length = png.readInt();
            String type = fourLetters(png);
            if (type.equals("IDAT")) {
                return NONE;
            }
            if (type.equals("iCCP")) {
                byte[] chunk = png.readNBytes(Math.min(length, MAX_LENGTH));
                // The profile's name, a zero and the compression method come first.
                int start = new String(chunk, ISO_8859_1).indexOf(0) + 2;
                try (InputStream profile =
                        new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
                    return profile.readNBytes(MAX_LENGTH);
                }
            }
            png.skipNBytes(Integer.toUnsignedLong(length) + Integer.BYTES);
        }
    }

    /** A profile always comes right after the extended header, which has a fixed length. */
    private static byte[] inWebP(DataInputStream webp) throws IOException {
        webp.skipNBytes(26);
        if (!fourLetters(webp).equals("ICCP")) {
            return NONE;
        }
        return webp.readNBytes(Math.min(Integer.reverseBytes(webp.readInt()), MAX_LENGTH));
    }

    private static String fourLetters(InputStream input) throws IOException {
        return new String(input.readNBytes(4), ISO_8859_1);
    }
}
