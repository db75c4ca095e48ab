package dev.solstice.render.facade;

import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Spreadsheets;
import dev.solstice.value.format.Sprintf;
import java.util.stream.Collectors;

/** The functions with which code writes a download, such as a CSV file. They open no file. */
final class StreamFunctions {
    private StreamFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("fopen(filename, mode)", StreamFunctions::open);
        functions.add("fwrite(stream, data, length?)", call -> {
            String raw = Bytes.raw(call.string(1));
            return write(call, raw.substring(0, Math.max(0, Math.min(raw.length(), call.integer(2, raw.length())))));
        });
        functions.alias("fputs", functions, "fwrite");
        functions.add(
                "fprintf(stream, format, ...values)",
                call -> write(call, Bytes.raw(Sprintf.format(call.string(1), call.rest(2), call.budget()))));
        functions.add("fputcsv(stream, fields, separator?, enclosure?, escape?, eol?)", StreamFunctions::writeCsv);
        functions.add("rewind(stream)", call -> {
            memoryOf(call).seek(0);
            return true;
        });
        functions.add("stream_get_contents(stream, length?, offset?)", StreamFunctions::read);
        functions.add("fclose(stream)", call -> {
            streamOf(call).close();
            return true;
        });
        // A response is sent whole, so there is never anything to flush.
        functions.add("fflush(stream)", call -> true);
        functions.add("flush()", call -> null);
    }

    private static PhpStream open(Call call) {
        String name = Texts.lower(call.string(0));
        if (name.equals("php://output")) {
            return new PhpStream.Output();
        }
        if (name.matches("php://(?:memory|temp(?:/maxmemory:\\d++)?)")) {
            return new PhpStream.Memory();
        }
        throw call.unsupported("files, only php://output, php://memory and php://temp");
    }

    private static long write(Call call, String raw) {
        streamOf(call).write(raw, call.execution());
        return raw.length();
    }

    private static String read(Call call) {
        PhpStream.Memory stream = memoryOf(call);
        if (call.integer(2, -1) >= 0) {
            stream.seek(call.integer(2, 0));
        }
        int length = call.integer(1, -1);
        return stream.read(length < 0 ? Integer.MAX_VALUE : length);
    }

    private static long writeCsv(Call call) {
        String separator = call.string(2, ",");
        String enclosure = call.string(3, "\"");
        String escape = call.coercedString(4, "\\");
        if (separator.length() != 1 || enclosure.length() != 1 || escape.length() > 1) {
            throw call.error("expects single characters as the separator, the enclosure and the escape");
        }
        String line = call.array(1).values().stream()
                .map(field ->
                        csvField(Spreadsheets.neutralise(Values.toText(field)), separator, enclosure.charAt(0), escape))
                .collect(Collectors.joining(separator));
        return write(call, Bytes.raw(line + call.coercedString(5, "\n")));
    }

    /** As in PHP, an enclosure is doubled unless it follows the escape character. */
    private static String csvField(String field, String separator, char enclosure, String escape) {
        String special = separator + enclosure + escape + "\n\r\t ";
        if (field.chars().noneMatch(letter -> special.indexOf(letter) >= 0)) {
            return field;
        }
        StringBuilder enclosed = new StringBuilder().append(enclosure);
        boolean escaped = false;
        for (int i = 0; i < field.length(); i++) {
            char letter = field.charAt(i);
            boolean isEscape = escape.indexOf(letter) >= 0;
            if (letter == enclosure && !escaped && !isEscape) {
                enclosed.append(enclosure);
            }
            enclosed.append(letter);
            escaped = isEscape;
        }
        return enclosed.append(enclosure).toString();
    }

    private static PhpStream streamOf(Call call) {
        if (call.get(0) instanceof PhpStream stream && !stream.isClosed()) {
            return stream;
        }
        throw call.error("expects an open stream");
    }

    private static PhpStream.Memory memoryOf(Call call) {
        if (streamOf(call) instanceof PhpStream.Memory memory) {
            return memory;
        }
        throw call.error("cannot go back in php://output");
    }
}
