package dev.solstice.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the size of an AVIF or HEIC image from the boxes at the start of its file, as ISO/IEC 23008-12 lays them out. */
final class HeifSize {
    private static final int BOX_HEADER = 8;
    private static final int VERSION_AND_FLAGS = 4;

    private record Box(String type, ByteBuffer content) {}

    private HeifSize() {}

    /** A file also lists the sizes of its tiles and thumbnails, so only the primary item's properties count. */
    static Optional<ImageSize> of(ByteBuffer file) {
        List<Box> meta = boxes(find(boxes(file), "meta").position(VERSION_AND_FLAGS));
        ByteBuffer primary = find(meta, "pitm");
        int primaryId = itemId(primary.position(VERSION_AND_FLAGS));
        List<Box> itemProperties = boxes(find(meta, "iprp"));
        List<Box> all = boxes(find(itemProperties, "ipco"));
        List<Box> properties = propertyNumbers(find(itemProperties, "ipma"), primaryId).stream()
                .filter(number -> number >= 1 && number <= all.size())
                .map(number -> all.get(number - 1))
                .toList();

        ByteBuffer extents = find(properties, "ispe");
        if (!extents.hasRemaining()) {
            return Optional.empty();
        }
        ImageSize size = new ImageSize(extents.getInt(VERSION_AND_FLAGS), extents.getInt(VERSION_AND_FLAGS + 4));
        ByteBuffer quarterTurns = find(properties, "irot");
        boolean turned = quarterTurns.hasRemaining() && quarterTurns.get() % 2 != 0;
        return Optional.of(turned ? Orientation.ANTICLOCKWISE.turn(size) : size);
    }

    private static List<Integer> propertyNumbers(ByteBuffer associations, int wantedId) {
        boolean wideNumbers = (associations.getInt() & 1) != 0;
        List<Integer> numbers = new ArrayList<>();
        for (int items = associations.getInt(); items > 0; items--) {
            int id = itemId(associations);
            for (int count = Byte.toUnsignedInt(associations.get()); count > 0; count--) {
                int number = wideNumbers ? associations.getShort() & 0x7FFF : associations.get() & 0x7F;
                if (id == wantedId) {
                    numbers.add(number);
                }
            }
        }
        return numbers;
    }

    /** An id has two bytes in version 0 of a box, and four in later ones. */
    private static int itemId(ByteBuffer box) {
        return box.get(0) == 0 ? box.getChar() : box.getInt();
    }

    /** The content of the first box of that type, which is empty if there is none. */
    private static ByteBuffer find(List<Box> boxes, String type) {
        return boxes.stream()
                .filter(box -> box.type().equals(type))
                .map(Box::content)
                .findFirst()
                .orElseGet(() -> ByteBuffer.allocate(0));
    }

    private static List<Box> boxes(ByteBuffer parent) {
        List<Box> boxes = new ArrayList<>();
        while (parent.remaining() >= BOX_HEADER) {
            int length = parent.getInt() - BOX_HEADER;
            byte[] type = new byte[4];
            parent.get(type);
            if (length < 0 || length > parent.remaining()) {
                break;
            }
            boxes.add(new Box(new String(type, ISO_8859_1), parent.slice(parent.position(), length)));
            parent.position(parent.position() + length);
        }
        return boxes;
    }
}
