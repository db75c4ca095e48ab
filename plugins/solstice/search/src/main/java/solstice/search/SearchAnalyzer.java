package solstice.search;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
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

    /** The tokenizer cuts a longer run wherever it has got to. In Thai or Khmer a whole paragraph can be one run. */
    private static final int LONGEST_RUN = 4096;

    /** Nobody types a longer word, and Lucene refuses a document with a huge term. */
    private static final int LONGEST_WORD = 255;

    private final String locale;

    SearchAnalyzer(String locale) {
        this.locale = locale;
    }

    Stemmer newStemmer() {
        return new Stemmer(locale);
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new TermsTokenizer(newStemmer()));
    }

    /** Gives the words to the reader for as long as it answers true. */
    static void read(String text, Predicate<Word> reader) {
        StandardTokenizer source = new StandardTokenizer();
        source.setMaxTokenLength(LONGEST_RUN);
        source.setReader(new StringReader(text));
        try (TokenStream stream = new WordSplitter(source)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            OffsetAttribute place = stream.addAttribute(OffsetAttribute.class);
            stream.reset();
            boolean wanted = true;
            while (wanted && stream.incrementToken()) {
                if (term.length() <= LONGEST_WORD) {
                    wanted = reader.test(new Word(term.toString(), place.startOffset(), place.endOffset()));
                }
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the terms of each word, and of the compounds that end with it, all at the word's position. */
    private static final class TermsTokenizer extends Tokenizer {
        private record Token(String term, int increment) {}

        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
        private final Deque<Token> pending = new ArrayDeque<>();
        private final Stemmer stemmer;

        TermsTokenizer(Stemmer stemmer) {
            this.stemmer = stemmer;
        }

        @Override
        public void reset() throws IOException {
            super.reset();
            pending.clear();
            StringWriter whole = new StringWriter();
            input.transferTo(whole);
            String text = whole.toString();
            Compounds compounds = new Compounds(text);
            read(text, word -> {
                Set<String> terms = stemmer.pageTerms(word.text());
                compounds.endingWith(word).forEach(compound -> terms.addAll(stemmer.terms(compound.text())));
                int step = 1;
                for (String each : terms) {
                    pending.add(new Token(each, step));
                    step = 0;
                }
                return true;
            });
        }

        @Override
        public boolean incrementToken() {
            Token next = pending.poll();
            if (next == null) {
                return false;
            }
            clearAttributes();
            term.append(next.term());
            increment.setPositionIncrement(next.increment());
            return true;
        }
    }
}
