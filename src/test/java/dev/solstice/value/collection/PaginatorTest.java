package dev.solstice.value.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PaginatorTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    /** Writes a page whose variable {@code list} is the second of three pages. */
    private void page(String markup) {
        site.theme().page("/shop", """
                ==
                function onStart() {
                    $this['list'] = new LengthAwarePaginator([['n' => 1], ['n' => 2]], 6, 2, 2, ['path' => '/shop']);
                }""", markup);
    }

    @Cases("""
            list.appends({page: 9, a: 1}).nextPageUrl()                  ==> /shop?a=1&page=3
            list.fragment('top').fragment() ~ list.url(1)                ==> top/shop?page=1#top
            list.through(row => row.n * 2).items()|join(',')             ==> 2,4
            list.setCollection(list.getCollection().reverse()).first().n ==> 2
            list.linkCollection().pluck('label').join('|')               ==> &laquo; Previous|1|2|3|Next &raquo;
            list.toArray().links[2]|json_encode(64)                      ==> {"url":"/shop?page=2","label":"2","active":true}
            list.sum('n') ~ list.count                                   ==> 32
            """)
    void aPaginatorHasLaravelsMethods(String expression, String expected) {
        page("{{ (" + expression + ")|raw }}");

        assertThat(site.get("/shop").ok()).isEqualTo(expected);
    }

    @Test
    void withQueryStringKeepsEachVisitorsOwnQuery() {
        page("{{ list.withQueryString().nextPageUrl()|raw }}");

        assertThat(site.get("/shop?page=2&colour=red").ok()).isEqualTo("/shop?colour=red&page=3");
        assertThat(site.get("/shop?size%5B%5D=s").ok()).isEqualTo("/shop?size%5B0%5D=s&page=3");
    }

    @Cases("""
            pagination::default             ==> <li class="active" aria-current="page"><span>2</span></li>
            pagination::bootstrap-4         ==> <li class="page-item"><a class="page-link" href="/shop?page=3">3</a></li>
            pagination::simple-default      ==> rel="prev">&laquo; Previous</a></li>⏎<li><a href="/shop?page=3" rel="next">Next &raquo;</a></li>
            pagination::simple-bootstrap-4  ==> <a class="page-link" href="/shop?page=3" rel="next">Next &raquo;</a>
            """)
    void linksAreInTheMarkupOfTheViewThatIsNamed(String view, String expected) {
        page("{{ list.links('" + view + "') }}");

        assertThat(site.get("/shop").ok()).contains(expected);
    }

    @Test
    void anUnknownViewGivesTheDefaultMarkup() {
        page("{{ list.links('shop::pages') }}");

        assertThat(site.get("/shop").ok()).contains("<li class=\"active\" aria-current=\"page\"><span>2</span></li>");
    }
}
