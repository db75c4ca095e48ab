package dev.solstice.render.component;

/** What happens to a page, for {@code @EventListener}s. A page that comes from the cache has no events: see {@link Reads}. */
public final class PageEvents {
    private PageEvents() {}

    /** After components and {@code onInit}, and before any handler or {@code onStart}. Throw a {@link Halt} to answer in the page's place. */
    public record Started(PageContext page) {}

    /** The page has been rendered, with its layout. */
    public static final class Rendered {
        private final PageContext page;
        private String html;

        public Rendered(PageContext page, String html) {
            this.page = page;
            this.html = html;
        }

        public PageContext page() {
            return page;
        }

        public String html() {
            return html;
        }

        public void replace(String newHtml) {
            html = newHtml;
        }
    }
}
