package dev.solstice.value;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Remembers how one render last read its long strings, so that a loop over a string does not convert it in every round.
 * The views are held weakly, so they keep no string alive and need not count against the memory limit. Not thread-safe.
 */
public final class TextViews {
    /** The ways in which PHP's functions read a string. The forms with bytes are raw strings: see {@link Bytes}. */
    public enum Form {
        BYTES,
        LOWER_CASE_BYTES,
        CHARACTERS,
        LOWER_CASE_CHARACTERS;

        public String convert(String text) {
            return switch (this) {
                case BYTES -> Bytes.raw(text);
                case LOWER_CASE_BYTES -> Texts.mapAscii(Bytes.raw(text), Character::toLowerCase);
                case CHARACTERS -> text;
                case LOWER_CASE_CHARACTERS -> Texts.lower(text);
            };
        }
    }

    private record View(String source, Form form, IndexedText converted) {
        @SuppressWarnings("ReferenceEquality") // Comparing the contents would read the whole string.
        boolean shows(String text, Form wanted) {
            return source == text && form == wanted;
        }
    }

    private static final int SHORTEST_REMEMBERED_TEXT = 128;
    private static final int CAPACITY = 8;

    /** The view that was used last comes first. */
    private final List<WeakReference<View>> recent = new ArrayList<>();

    TextViews() {}

    public IndexedText bytes(String text) {
        return of(text, Form.BYTES);
    }

    public IndexedText characters(String text) {
        return of(text, Form.CHARACTERS);
    }

    public IndexedText of(String text, Form form) {
        if (text.length() < SHORTEST_REMEMBERED_TEXT) {
            return new IndexedText(form.convert(text));
        }
        for (int i = 0; i < recent.size(); i++) {
            View view = recent.get(i).get();
            if (view != null && view.shows(text, form)) {
                recent.add(0, recent.remove(i));
                return view.converted();
            }
        }
        if (recent.size() == CAPACITY) {
            recent.remove(CAPACITY - 1);
        }
        View view = new View(text, form, new IndexedText(form.convert(text)));
        recent.add(0, new WeakReference<>(view));
        return view.converted();
    }
}
