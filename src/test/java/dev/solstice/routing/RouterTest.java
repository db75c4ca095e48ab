package dev.solstice.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RouterTest {
    @Cases("""
            /blog/:slug                 ==> blog/tea        ==> /blog/:slug [slug=tea]
            /blog/:slug                 ==> blog            ==> none
            /blog/:page?                ==> blog            ==> /blog/:page? [page=false]
            /blog/:page?1               ==> BLOG            ==> /blog/:page?1 [page=1]
            /n/:id|^[0-9]+$             ==> n/x1            ==> none
            /f/:path*/edit              ==> f/a/b/edit      ==> /f/:path*/edit [path=a/b]
            /блог                       ==> Блог            ==> /блог []
            /blog/:slug /blog/new       ==> blog/new        ==> /blog/new []
            /:any* /:one                ==> a               ==> /:one [one=a]
            /:name /:id|^[0-9]+$        ==> 7               ==> /:id|^[0-9]+$ [id=7]
            /:first /:second            ==> a               ==> /:first [first=a]
            """)
    void findsTheMostSpecificRoute(String patterns, String path, String expected) {
        assertThat(find(router(Pattern.compile(" ").splitAsStream(patterns)), path)
                        .map(match -> match.target() + " " + match.parameters())
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Cases("""
            /blog/:page?*|^(page\\/\\d+)?$        ==> blog/page/2     ==> [page=page/2]
            /blog/:page?*|^(page\\/\\d+)?$        ==> blog            ==> [page=false]
            /blog/:page?*|^(page\\/\\d+)?$        ==> blog/2020/tea   ==> none
            /f/:path*|^[a-z/]+$/edit            ==> f/a/b/edit      ==> [path=a/b]
            /f/:path*|(a/b|c)/:id               ==> f/a/b/7         ==> [path=a/b, id=7]
            /f/:path*|^\\d+/\\w+$/edit            ==> f/1/b/edit      ==> [path=1/b]
            /f/:path*|^a/edit/:id|^\\d$          ==> f/a/b/edit/7    ==> [path=a/b, id=7]
            /f/:name|^[^/]+$/edit               ==> f/a/edit        ==> [name=a]
            /f/:broken|[0-9/edit                ==> f/a/edit        ==> [broken=a]
            """)
    void aRegularExpressionCanHoldSlashes(String pattern, String path, String expected) {
        assertThat(find(router(Stream.of(pattern)), path)
                        .map(match -> match.parameters().toString())
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void aLinkLeavesOutAllOfARegularExpression() {
        assertThat(new UrlPattern("/f/:path*|^a\\/b$/edit").link(PhpArray.EMPTY.with("path", "a/b")))
                .isEqualTo("/f/a/b/edit");
    }

    @Cases("""
            /a/:            ==> has no name
            /:a/:a          ==> appears twice
            /:a*/:b*        ==> only one parameter can be a wildcard
            /:a|[0-9        ==> is not valid
            """)
    void namesTheMistakeInAPattern(String pattern, String expected) {
        assertThat(new UrlPattern(pattern).mistakes())
                .singleElement()
                .asString()
                .contains(expected);
    }

    @Test
    void aLookUpTriesOnlyTheRoutesOfTheRightShape() {
        Router<String> router = router(IntStream.range(0, 10_000).mapToObj(n -> "/section-" + n + "/:slug"));

        assertThat(router.candidates(List.of("section-77", "tea"))).hasSize(1);
    }

    /** One segment of a pattern, with a value that fits it. */
    record Piece(String syntax, String value) {
        boolean isParameter() {
            return syntax.startsWith(":");
        }
    }

    @Property(seed = "20260621", tries = 3000)
    void aBuiltLinkMatchesItsOwnRoute(@ForAll("pieces") List<Piece> pieces) {
        StringBuilder pattern = new StringBuilder();
        PhpArray.Builder given = PhpArray.builder();
        for (Piece piece : pieces) {
            String name = "p" + given.size();
            pattern.append('/')
                    .append(piece.isParameter() ? ":" + name + piece.syntax().substring(1) : piece.syntax());
            if (piece.isParameter()) {
                given.put(name, piece.value());
            }
        }
        PhpArray parameters = given.build();
        String link = new UrlPattern(pattern.toString()).link(parameters);

        assertThat(link).matches("\\p{Graph}*").doesNotContain(" ", "?", "#", "\"", "<");
        assertThat(find(router(Stream.of(pattern.toString())), Urls.decode(link))
                        .orElseThrow()
                        .parameters())
                .isEqualTo(parameters);
    }

    @Provide
    Arbitrary<List<Piece>> pieces() {
        Arbitrary<String> text = Arbitraries.strings()
                .withChars("aZ09 %?#+&:*|\"<>.éЖ冬")
                .ofMinLength(1)
                .ofMaxLength(6);
        Arbitrary<Piece> piece = Arbitraries.oneOf(
                Arbitraries.of("blog", "Über uns", "блог", "a.xml").map(literal -> new Piece(literal, "")),
                text.map(value -> new Piece(":", value)),
                text.map(value -> new Piece(":?", value)),
                Arbitraries.of("1", "2").map(value -> new Piece(":?1", value)),
                Arbitraries.integers().greaterOrEqual(0).map(number -> new Piece(":|^[0-9]+$", number.toString())),
                text.list().ofMinSize(1).ofMaxSize(3).map(parts -> new Piece(":*", String.join("/", parts))));
        return piece.list()
                .ofMaxSize(5)
                .filter(pieces -> pieces.stream()
                                .filter(each -> each.syntax().equals(":*"))
                                .count()
                        <= 1);
    }

    private static Router<String> router(Stream<String> patterns) {
        return new Router<>(patterns.map(pattern -> new Router.Route<>(new UrlPattern(pattern), pattern))
                .toList());
    }

    private static Optional<Router.Match<String>> find(Router<String> router, String path) {
        return router.find(path, new Budget(Limits.DEFAULT), (target, failure) -> failure);
    }
}
