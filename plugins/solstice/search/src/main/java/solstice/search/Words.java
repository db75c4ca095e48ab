package solstice.search;

import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/** Splits text into words as a language has them: in lower case, stemmed, and without accents. */
final class Words extends Analyzer {
    /** A word as it is indexed, and where it is in the text. */
    record Word(String term, int start, int end) {}

    private static final Map<String, String> STEMMERS = Map.ofEntries(
            Map.entry("ca", "Catalan"),
            Map.entry("da", "Danish"),
            Map.entry("de", "German"),
            Map.entry("el", "Greek"),
            Map.entry("en", "English"),
            Map.entry("es", "Spanish"),
            Map.entry("fi", "Finnish"),
            Map.entry("fr", "French"),
            Map.entry("hu", "Hungarian"),
            Map.entry("it", "Italian"),
            Map.entry("nb", "Norwegian"),
            Map.entry("nl", "Dutch"),
            Map.entry("no", "Norwegian"),
            Map.entry("pt", "Portuguese"),
            Map.entry("ro", "Romanian"),
            Map.entry("ru", "Russian"),
            Map.entry("sv", "Swedish"),
            Map.entry("tr", "Turkish"));

    private final @Nullable String stemmer;

    Words(String locale) {
        this.stemmer = STEMMERS.get(Texts.lower(locale).split("[_-]", 2)[0]);
    }

    /** Accents go first, so that a word has the same stem with them and without. */
    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new StandardTokenizer();
        TokenStream words = new ASCIIFoldingFilter(new LowerCaseFilter(source));
        return new TokenStreamComponents(source, stemmer == null ? words : new SnowballFilter(words, stemmer));
    }

    /** Gives the words to the reader for as long as it answers true. */
    void read(String text, Predicate<Word> reader) {
        try (TokenStream stream = tokenStream("", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            OffsetAttribute place = stream.addAttribute(OffsetAttribute.class);
            stream.reset();
            boolean wanted = true;
            while (wanted && stream.incrementToken()) {
                wanted = reader.test(new Word(term.toString(), place.startOffset(), place.endOffset()));
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** HTML of about that many characters around the first of the terms, each in a {@code <mark>}. */
    String excerpt(String text, Set<String> terms, int length) {
        List<Word> found = new ArrayList<>();
        read(text, word -> {
            if (terms.contains(word.term())) {
                found.add(word);
            }
            return found.isEmpty() || word.end() < found.get(0).start() + length;
        });
        int first =
                found.isEmpty() || text.length() <= length ? 0 : found.get(0).start();
        int from = first <= length / 3 ? 0 : Math.min(first, boundary(text, first - length / 3) + 1);
        int to = boundary(text, from + length);
        StringBuilder html = new StringBuilder(from > 0 ? "… " : "");
        int at = from;
        for (Word word : found) {
            if (word.start() >= at && word.end() <= to) {
                html.append(Html.escape(text.substring(at, word.start())))
                        .append("<mark>")
                        .append(Html.escape(text.substring(word.start(), word.end())))
                        .append("</mark>");
                at = word.end();
            }
        }
        return html.append(Html.escape(text.substring(at, to)))
                .append(to < text.length() ? " …" : "")
                .toString();
    }

    /** The next space if one is near, as it is not in Chinese. */
    private static int boundary(String text, int from) {
        int space = text.indexOf(' ', from);
        return from >= text.length()
                ? text.length()
                : space >= 0 && space < from + 30
                        ? space
                        : from - (Character.isLowSurrogate(text.charAt(from)) ? 1 : 0);
    }
}
