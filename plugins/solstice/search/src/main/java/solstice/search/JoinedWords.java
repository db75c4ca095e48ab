package solstice.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the other forms of a word that has something joined to it, such as "Ankara'dan", "node.js", "iPhone15" or an
 * Arabic word with its article. The rules hold on a site of any language, since names and quotations bring them along.
 */
final class JoinedWords {
    private static final Pattern PLAIN_WORD = Pattern.compile("[a-zA-Z]++");
    private static final Pattern PART =
            Pattern.compile("[\\p{L}&&[^ʼ]][\\p{L}\\p{M}\\u00AD\\u200D&&[^ʼ]]*+|\\p{N}++(?:[.,]\\p{N}++)*+");
    private static final Pattern APOSTROPHE = Pattern.compile("['’ʼ]");

    /** These English endings are no words. Neither is what stands before "n't", as in "won't". */
    private static final Pattern CONTRACTION = Pattern.compile("(?i)['’ʼ](?:s|d|m|ll|re|ve)$|^.*n['’ʼ]t$");

    /** With any conjunction and preposition that come before it. */
    private static final Pattern ARABIC_ARTICLE = Pattern.compile("[وف]?(?:[بك]?ال|لل)(?=..)");

    /** Arabic and Hebrew write some words of one letter as the start of the next word. */
    private static final Pattern ONE_LETTER_PREFIX = Pattern.compile("[وبلובהכלמש](?=...)");

    private static final int MOST_PREFIXES = 2;

    private JoinedWords() {}

    /** The other words that should find this word of a page. */
    static List<String> formsInPage(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return List.of();
        }
        List<String> parts = parts(word);
        List<String> forms = new ArrayList<>(parts);
        forms.add(String.join("", parts));
        for (String part : parts) {
            forms.add(withoutArticle(part));
            forms.addAll(withoutPrefixes(part));
        }
        return othersThan(word, forms.stream());
    }

    /** The other texts that this word of a query should find. They are fewer, so that "mp3" does not find "mp4". */
    static List<String> formsInQuery(String word) {
        List<String> parts = parts(word);
        String apart = APOSTROPHE.matcher(word).find()
                ? parts.stream().filter(part -> part.length() > 1).findFirst().orElse("")
                : String.join(" ", parts);
        return othersThan(word, Stream.of(String.join("", parts), apart, withoutArticle(word)));
    }

    private static List<String> parts(String word) {
        if (WordSplitter.isUnspaced(word)) {
            return List.of();
        }
        return PART.matcher(CONTRACTION.matcher(word).replaceFirst(""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String withoutArticle(String word) {
        String bare = Accents.remove(word);
        Matcher article = ARABIC_ARTICLE.matcher(bare);
        return article.lookingAt() ? bare.substring(article.end()) : word;
    }

    /** Such a letter may as well belong to the word, so each reading is kept. */
    private static List<String> withoutPrefixes(String word) {
        List<String> forms = new ArrayList<>();
        String rest = Accents.remove(word);
        while (forms.size() < MOST_PREFIXES && ONE_LETTER_PREFIX.matcher(rest).lookingAt()) {
            rest = rest.substring(1);
            forms.add(rest);
        }
        return forms;
    }

    private static List<String> othersThan(String word, Stream<String> forms) {
        return forms.filter(form -> form.length() > 1 && !form.equals(word))
                .distinct()
                .toList();
    }
}
