package solstice.search;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Refines the standard tokenizer's words. It drops an elided article, as in "l'hôtel". In scripts where spaces do not show
 * where a word ends, it makes each character a token, so that a query can match any run of them.
 */
final class WordSplitter extends TokenFilter {
    /** Korean has spaces, but joins particles and compounds to a word. The last two signs lengthen a vowel in kana. */
    private static final String UNSPACED =
            "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}ーｰ";

    private static final Pattern UNSPACED_CHARACTER = Pattern.compile("[" + UNSPACED + "]");
    private static final Pattern PIECE = Pattern.compile("(?=[" + UNSPACED + "])\\X|[^" + UNSPACED + "]++");

    /** Those of French, Italian and Catalan. They are dropped in every language, since names bring them along. */
    private static final Pattern ELISION = Pattern.compile("(?i)(?:[cdjlmnst]|(?:jus|lors|puis|quoi|quel)?qu"
            + "|(?:a|co|da|de|ne|su|que|be)ll|(?:a|da|de|ne|su)?gl|un|quest|sant)['’ʼ](?=\\p{L}\\p{M}*+\\p{L})");

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
    private final Matcher piece = PIECE.matcher("");
    private int tokenStart;

    WordSplitter(TokenStream words) {
        super(words);
    }

    /** Whether a token is one character of a script that is not split into words. */
    static boolean isUnspaced(String token) {
        return UNSPACED_CHARACTER.matcher(token).lookingAt();
    }

    @Override
    public boolean incrementToken() throws IOException {
        while (!piece.find()) {
            if (!input.incrementToken()) {
                return false;
            }
            String token = term.toString();
            Matcher article = ELISION.matcher(token);
            piece.reset(token).region(article.lookingAt() ? article.end() : 0, token.length());
            tokenStart = offset.startOffset();
        }
        clearAttributes();
        term.append(piece.group());
        offset.setOffset(tokenStart + piece.start(), tokenStart + piece.end());
        return true;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        piece.reset("");
    }
}
