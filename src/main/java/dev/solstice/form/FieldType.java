package dev.solstice.form;

import dev.solstice.value.Texts;
import java.util.Arrays;
import java.util.Set;

/** The values of a field's {@code type}. */
public enum FieldType {
    TEXT,
    TEXTAREA,
    NUMBER,
    PASSWORD,
    DROPDOWN,
    RADIO,
    BALLOON_SELECTOR,
    CHECKBOX,
    CHECKBOXLIST,
    SWITCH,
    COLORPICKER,
    DATEPICKER,
    TAGLIST,
    CODEEDITOR,
    MARKDOWN,
    RICHEDITOR,
    MEDIAFINDER,
    FILEUPLOAD,
    REPEATER,
    NESTEDFORM,
    SECTION,
    HINT,
    UNKNOWN;

    private static final Set<String> LIKE_TEXT = Set.of("", "email", "url", "tel");

    static FieldType of(String name) {
        String wanted = Texts.lower(name.strip());
        return LIKE_TEXT.contains(wanted)
                ? TEXT
                : Arrays.stream(values())
                        .filter(type -> type.code().equals(wanted))
                        .findFirst()
                        .orElse(UNKNOWN);
    }

    /** As it is written in YAML. */
    public String code() {
        return Texts.lower(name()).replace('_', '-');
    }

    boolean takesInput() {
        return this != SECTION && this != HINT && this != UNKNOWN;
    }

    public boolean hasOptions() {
        return this == DROPDOWN || this == RADIO || this == BALLOON_SELECTOR || this == CHECKBOXLIST;
    }
}
