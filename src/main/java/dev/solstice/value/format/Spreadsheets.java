package dev.solstice.value.format;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking someone's text for a formula. */
public final class Spreadsheets {
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\t\\r].*|\\s*+[=+@-].*");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d++(?:\\.\\d++)?");

    private Spreadsheets() {}

    /** Puts an apostrophe before a cell that would start a formula. */
    public static String neutralise(String cell) {
        boolean isFormula = FORMULA.matcher(cell).matches()
                && !NEGATIVE_NUMBER.matcher(cell).matches();
        return isFormula ? "'" + cell : cell;
    }
}
