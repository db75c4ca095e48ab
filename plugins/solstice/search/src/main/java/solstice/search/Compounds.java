package solstice.search;

import java.util.ArrayList;
import java.util.List;
import solstice.search.SearchAnalyzer.Word;

/** Follows the words of one text in order, and joins those that have a hyphen between them: "e-mail" gives "email". */
final class Compounds {
    private static final String HYPHENS = "-\u2010\u2011";
    private static final int MOST_WORDS = 4;

    private final String text;

    /** The last word, and then the compounds that end with it. */
    private List<Word> endings = List.of();

    Compounds(String text) {
        this.text = text;
    }

    /** The compounds that end with the next word of the text, the shortest first. */
    List<Word> endingWith(Word word) {
        List<Word> next = new ArrayList<>(List.of(word));
        if (!endings.isEmpty() && isHyphenated(endings.get(0), word)) {
            endings.stream()
                    .limit(MOST_WORDS - 1)
                    .forEach(start -> next.add(new Word(start.text() + word.text(), start.start(), word.end())));
        }
        endings = next;
        return next.subList(1, next.size());
    }

    private boolean isHyphenated(Word first, Word second) {
        return second.start() == first.end() + 1
                && HYPHENS.indexOf(text.charAt(first.end())) >= 0
                && !WordSplitter.isUnspaced(first.text())
                && !WordSplitter.isUnspaced(second.text());
    }
}
