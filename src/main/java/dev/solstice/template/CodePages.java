package dev.solstice.template;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Texts;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The legacy encodings that extend ASCII, such as Windows-1251 and Shift JIS. */
public final class CodePages {
    private static final String ASCII_SAMPLE = "<a href=\"/\">\n";

    private CodePages() {}

    /** The code page of that name. {@code cp932} and the like mean the code page of Windows, and not IBM's. */
    public static Optional<Charset> find(String name) {
        String lower = Texts.lower(name.strip());
        return Stream.of(lower.replaceFirst("^cp(?=\\d)", "ms"), lower)
                .filter(candidate -> candidate.matches("[a-z0-9][\\w.:-]*") && Charset.isSupported(candidate))
                .findFirst()
                .map(Charset::forName)
                .filter(CodePages::isLegacy);
    }

    /** Says why {@link #find} has no result, in a clause without a full stop. */
    public static String describeUnknown(String name) {
        return "\"" + Texts.abbreviate(name) + "\" is not a legacy code page such as windows-1251, cp866 or Shift_JIS";
    }

    private static boolean isLegacy(Charset charset) {
        return !charset.equals(UTF_8)
                && charset.canEncode()
                && Arrays.equals(ASCII_SAMPLE.getBytes(charset), ASCII_SAMPLE.getBytes(US_ASCII));
    }
}
