package dev.solstice.backend.records;

import dev.solstice.value.format.Spreadsheets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rows for a spreadsheet, which must not take anyone's text for a formula. */
final class Csv {
    private Csv() {}

    static String line(Stream<String> cells) {
        return cells.map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String cell(String text) {
        return '"' + Spreadsheets.neutralise(text).replace("\"", "\"\"") + '"';
    }
}
