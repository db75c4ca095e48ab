package dev.solstice.media;

import java.awt.geom.AffineTransform;

/** How an image's stored pixels are turned or mirrored to show it. The order is that of EXIF's values 1 to 8. */
enum Orientation {
    UPRIGHT(1, 0, 0, 1),
    MIRRORED(-1, 0, 0, 1),
    HALF_TURN(-1, 0, 0, -1),
    FLIPPED(1, 0, 0, -1),
    TRANSPOSED(0, 1, 1, 0),
    CLOCKWISE(0, 1, -1, 0),
    TRANSVERSE(0, -1, -1, 0),
    ANTICLOCKWISE(0, -1, 1, 0);

    private final int scaleX;
    private final int shearY;
    private final int shearX;
    private final int scaleY;

    Orientation(int scaleX, int shearY, int shearX, int scaleY) {
        this.scaleX = scaleX;
        this.shearY = shearY;
        this.shearX = shearX;
        this.scaleY = scaleY;
    }

    /** Converts a stored size to the size shown, or the other way round. */
    ImageSize turn(ImageSize size) {
        return scaleX == 0 ? new ImageSize(/* width= */ size.height(), /* height= */ size.width()) : size;
    }

    /** Maps a point of the stored image to the place where it is shown. */
    AffineTransform toShown(ImageSize stored) {
        ImageSize shown = turn(stored);
        int shiftX = scaleX + shearX < 0 ? shown.width() : 0;
        int shiftY = scaleY + shearY < 0 ? shown.height() : 0;
        return new AffineTransform(scaleX, shearY, shearX, scaleY, shiftX, shiftY);
    }

    /** Maps a point of the image as it is shown to the place where it is stored. */
    AffineTransform toStored(ImageSize stored) {
        Orientation inverse = switch (this) {
            case CLOCKWISE -> ANTICLOCKWISE;
            case ANTICLOCKWISE -> CLOCKWISE;
            default -> this;
        };
        return inverse.toShown(turn(stored));
    }
}
