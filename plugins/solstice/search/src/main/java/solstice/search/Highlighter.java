package solstice.search;

import dev.solstice.value.format.Html;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Marks what a query found in a text. */
record Highlighter(Collection<Phrase> phrases, Stemmer stemmer) {
    private record Range(int start, int end) {}

    /** How far an excerpt may grow to end at a space. */
    private static final int NEAR = 30;

    /** HTML of about that many characters around the first match, with each match in a {@code <mark>}. */
    String excerpt(String text, int length) {
        List<Range> found = matches(text, length);
        int first =
                found.isEmpty() || text.length() <= length ? 0 : found.get(0).start();
        int from = first <= length / 3 ? 0 : Math.min(first, boundary(text, first - length / 3));
        int to = boundary(text, from + length);
        StringBuilder html = new StringBuilder(from > 0 ? "… " : "");
        int at = text.startsWith(" ", from) ? from + 1 : from;
        for (Range match : found) {
            if (match.start() < to) {
                to = Math.max(to, match.end());
                html.append(Html.escape(text.substring(at, match.start())))
                        .append("<mark>")
                        .append(Html.escape(text.substring(match.start(), match.end())))
                        .append("</mark>");
                at = match.end();
            }
        }
        return html.append(Html.escape(text.substring(at, Math.max(at, to))))
                .append(to < text.length() ? " …" : "")
                .toString();
    }

    /** The matches up to that many characters after the first, in order. Those that touch or overlap are joined. */
    private List<Range> matches(String text, int length) {
        List<Range> found = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        List<Set<String>> terms = new ArrayList<>();
        Compounds compounds = new Compounds(text);
        SearchAnalyzer.read(text, word -> {
            starts.add(word.start());
            terms.add(stemmer.pageTerms(word.text()));
            for (Phrase phrase : phrases) {
                if (phrase.ends(terms)) {
                    add(found, starts.get(starts.size() - phrase.length()), word.end());
                }
            }
            for (SearchAnalyzer.Word compound : compounds.endingWith(word)) {
                List<Set<String>> asOneWord = List.of(stemmer.terms(compound.text()));
                if (phrases.stream().anyMatch(phrase -> phrase.ends(asOneWord))) {
                    add(found, compound.start(), compound.end());
                }
            }
            return found.isEmpty() || word.end() < found.get(0).start() + length;
        });
        return found;
    }

    private static void add(List<Range> found, int start, int end) {
        int joinedStart = start;
        while (!found.isEmpty() && found.get(found.size() - 1).end() >= joinedStart) {
            joinedStart = Math.min(joinedStart, found.remove(found.size() - 1).start());
        }
        found.add(new Range(joinedStart, end));
    }

    /** The next space if one is near, which it is not in Chinese or Thai, and otherwise the start of a character. */
    private static int boundary(String text, int from) {
        if (from >= text.length()) {
            return text.length();
        }
        int space = text.indexOf(' ', from);
        if (space >= 0 && space < from + NEAR) {
            return space;
        }
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        return characters.isBoundary(from) ? from : characters.preceding(from);
    }
}
