package dev.solstice.media;

import dev.solstice.value.Texts;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads an SVG's size from its {@code width} and {@code height}. One that is missing follows from the {@code viewBox}. */
final class SvgSize {
    private static final Pattern LENGTH = Pattern.compile("(\\d*+\\.\\d++|\\d++)([a-z]*+)");
    private static final Map<String, Double> PIXELS_PER_UNIT = Map.of(
            "", 1.0, "px", 1.0, "em", 16.0, "rem", 16.0, "pc", 16.0, "in", 96.0, "pt", 96.0 / 72, "cm", 96 / 2.54, "mm",
            96 / 25.4);

    private SvgSize() {}

    static Optional<ImageSize> of(String text) {
        Element svg = Jsoup.parse(text, Parser.xmlParser()).firstElementChild();
        if (svg == null || !svg.nameIs("svg")) {
            return Optional.empty();
        }
        double width = pixels(svg.attr("width"));
        double height = pixels(svg.attr("height"));
        if (width > 0 && height > 0) {
            return rounded(width, height);
        }
        String[] viewBox = svg.attr("viewBox").strip().split("[\\s,]+", -1);
        if (viewBox.length != 4) {
            return Optional.empty();
        }
        double boxWidth = pixels(viewBox[2]);
        double boxHeight = pixels(viewBox[3]);
        double scale = width > 0 || height > 0 ? Math.max(width / boxWidth, height / boxHeight) : 1;
        return rounded(boxWidth * scale, boxHeight * scale);
    }

    /** Zero for a length that is missing, or relative to the page. */
    private static double pixels(String length) {
        Matcher parts = LENGTH.matcher(Texts.lower(length.strip()));
        return parts.matches()
                ? Double.parseDouble(parts.group(1)) * PIXELS_PER_UNIT.getOrDefault(parts.group(2), 0.0)
                : 0;
    }

    private static Optional<ImageSize> rounded(double width, double height) {
        return Optional.of(new ImageSize((int) Math.round(width), (int) Math.round(height)));
    }
}
