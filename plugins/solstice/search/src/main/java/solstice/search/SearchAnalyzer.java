package solstice.search;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Splits text into words, and indexes each under the terms that the {@link Stemmer} of the site's language gives it. */
final class SearchAnalyzer extends Analyzer {
    /** A word as it is written, or one character of a script without spaces, and where it is in the text. */
    record Word(String text, int start, int end) {}

    private final String locale;

    SearchAnalyzer(String locale) {
        this.locale = locale;
    }

    Stemmer newStemmer() {
        return new Stemmer(locale);
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new StandardTokenizer();
        return new TokenStreamComponents(source, new TermsFilter(new WordSplitter(source), newStemmer()));
    }

    /** Gives the words to the reader for as long as it answers true. */
    static void read(String text, Predicate<Word> reader) {
        Tokenizer source = new StandardTokenizer();
        source.setReader(new StringReader(text));
        try (TokenStream stream = new WordSplitter(source)) {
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

    /** Replaces each word with its terms, all at the word's position. */
    private static final class TermsFilter extends TokenFilter {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
        private final Deque<String> pending = new ArrayDeque<>();
        private final Stemmer stemmer;

        TermsFilter(TokenStream words, Stemmer stemmer) {
            super(words);
            this.stemmer = stemmer;
        }

        @Override
        public boolean incrementToken() throws IOException {
            if (!pending.isEmpty()) {
                increment.setPositionIncrement(0);
            } else if (input.incrementToken()) {
                pending.addAll(stemmer.terms(term.toString()));
            } else {
                return false;
            }
            term.setEmpty().append(pending.remove());
            return true;
        }

        @Override
        public void reset() throws IOException {
            super.reset();
            pending.clear();
        }
    }
}
