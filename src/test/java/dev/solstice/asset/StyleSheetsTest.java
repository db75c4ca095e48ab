package dev.solstice.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StyleSheetsTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    private String built(String name, String source) {
        site.theme().file("assets/" + name, source);
        return site.get(site.render("{{ ['assets/" + name + "']|theme }}"))
                .ok()
                .replace("../themes/site/assets/", "~/");
    }

    /** Starting the compiler takes long, so the cases share one style sheet. */
    private void assertDeclarations(String cases) {
        String definitions = """
                @gap: 8px; @n: 12; @half: 12/2; @fluid: clamp(1rem, (2vw + 1rem) * 2, 3rem);
                .size(@width) { width: @width }
                """;

        String css = built("a.less", definitions + cases.replaceAll("(?m)^(.*?) +==>.*", "a { $1; }"));

        assertThat(css.replace("}", "}\n")).isEqualTo(cases.replaceAll("(?m)^.*==> (.*)", "a{$1}"));
    }

    @Test
    void lessWorksOutWhatItCanAndLeavesTheRestToTheBrowser() {
        String cases = """
                top: clamp(1rem, 2vw + 1rem, 3rem)          ==> top:clamp(1rem,2vw + 1rem,3rem)
                top: clamp(@gap, 1vw + @gap * 2, @gap * 4)  ==> top:clamp(8px,1vw + 16px,32px)
                top: min(100% - 2rem, 60rem)                ==> top:min(100% - 2rem,60rem)
                top: max((100vw - @gap) / 2, 1em)           ==> top:max((100vw - 8px) / 2,1em)
                top: max(1em - (2px - 1vw), -(1em + 1px))   ==> top:max(1em - (2px - 1vw),-1 * (1em + 1px))
                top: min(var(--a) * 2, 1px + env(b))        ==> top:min(var(--a) * 2,1px + env(b))
                top: calc(1px + min(100% - @gap, 5em))      ==> top:calc(1px + min(100% - 8px,5em))
                top: min(calc(100% - @gap), 5em)            ==> top:min(calc(100% - 8px),5em)
                top: -webkit-calc(100% - @gap)              ==> top:-webkit-calc(100% - 8px)
                top: @fluid                                 ==> top:clamp(1rem,(2vw + 1rem) * 2,3rem)
                .size(max(50% - 1px, 2em))                  ==> width:max(50% - 1px,2em)
                --a: clamp(1rem, 2vw + 1rem, 3rem)          ==> --a:clamp(1rem,2vw + 1rem,3rem)
                top: round(up, var(--a) + 1px, 2px)         ==> top:round(up,var(--a) + 1px,2px)
                top: abs(var(--a))                          ==> top:abs(var(--a))
                top: max(@gap * 2, 10px) + 1                ==> top:17px
                top: min(1cm + 10mm, 3cm)                   ==> top:2cm
                top: round(@gap / 3) (1em + 2px)            ==> top:3px 3em
                color: rgb(0 0 0 / 50%)                     ==> color:rgba(0,0,0,0.5)
                color: hsl(var(--a) / 0.5)                  ==> color:hsl(var(--a) / 0.5)
                color: oklch(70% 0.1 200 / 50%)             ==> color:oklch(70% 0.1 200 / 50%)
                color: rgb(510 / 2, 0, 0)                   ==> color:#ff0000
                grid-area: 1 / 2 / (6 / 2) / 4              ==> grid-area:1 / 2 / 3 / 4
                """;
        assertDeclarations(cases);
    }

    @Test
    void lessWorksOutInCalcWhatHasOneKindOfUnit() {
        assertDeclarations("""
                top: calc(~"100% - " @gap + 4px)            ==> top:calc(100% - 12px)
                top: calc(~"100% -" (@gap + 4))             ==> top:calc(100% - 12px)
                top: calc(~"100% -" (@gap + 1em))           ==> top:calc(100% - (8px + 1em))
                top: calc(~"100% /" @n + 1)                 ==> top:calc(100% / 13)
                top: calc(~"100% /" 3 - 10px)               ==> top:calc(100% / 3 - 10px)
                top: calc((~"100% - 1px") / 2)              ==> top:calc((100% - 1px) / 2)
                top: calc(@gap + 2)                         ==> top:calc(10px)
                top: calc(-@gap + 2)                        ==> top:calc(-6px)
                top: calc(100% - 20px)                      ==> top:calc(100% - 20px)
                top: calc(100% - @gap - 4px)                ==> top:calc(100% - 8px - 4px)
                top: calc(100% - var(--a) * 2)              ==> top:calc(100% - var(--a) * 2)
                top: calc(1px / -(1em + 1px))               ==> top:calc(1px / (-1 * (1em + 1px)))
                top: calc(1px / 0)                          ==> top:calc(1px / 0)
                top: calc(24px / 16px * (1vw + 1px))        ==> top:calc(24px / 16px * (1vw + 1px))
                top: calc(pi / 2 * 1px)                     ==> top:calc(pi / 2 * 1px)
                top: calc(l - 2 + 1)                        ==> top:calc(l - 2 + 1)
                .size(calc((100% - @gap) / 3))              ==> width:calc((100% - 8px) / 3)
                font: calc(1em + 1px)/1.5 serif             ==> font:calc(1em + 1px)/1.5 serif
                top: floor(max(@gap - 1em, 2px))            ==> top:7px
                top: max(@gap - 1em, 2px) * 2               ==> top:14px
                """);
    }

    @Test
    void lessDividesAtASlashUnlessItIsASeparatorOfCss() {
        assertDeclarations("""
                grid-column: span @n/2                      ==> grid-column:span 6
                grid-column: span 12/4                      ==> grid-column:span 3
                grid-column: span 12 / 12                   ==> grid-column:span 1
                grid-column: auto ~"/" span @n/@half        ==> grid-column:auto / span 2
                grid-column: 1 ~"/" 12/4                    ==> grid-column:1 / 3
                grid-column: span @n/2 / 13                 ==> grid-column:span 6 / 13
                grid-column: span 2 / 5                     ==> grid-column:span 2 / 5
                grid-column: 1 / 3                          ==> grid-column:1 / 3
                grid-column: 4 / 2                          ==> grid-column:4 / 2
                grid-column: -3 / -1                        ==> grid-column:-3 / -1
                grid-column: @half / @n                     ==> grid-column:6 / 12
                grid-row: @n / @n                           ==> grid-row:12 / 12
                grid-row: @n/2                              ==> grid-row:6
                grid-row: @n/2 + 1                          ==> grid-row:7
                grid-row: span floor(@n/5)                  ==> grid-row:span 2
                grid-area: 2 / 1 / span @n/2 / span 2       ==> grid-area:2 / 1 / span 6 / span 2
                grid-template: 10px / 1fr                   ==> grid-template:10px / 1fr
                grid-template: @gap/2 / repeat(@n/2, 1fr)   ==> grid-template:4px / repeat(6,1fr)
                border-radius: 50% / 10%                    ==> border-radius:50% / 10%
                border-radius: @gap/2 4/16rem               ==> border-radius:4px 0.25rem
                background: 0 0 / 50% auto                  ==> background:0 0 / 50% auto
                background: #888 / 2                        ==> background:#444444
                aspect-ratio: 16 / 9                        ==> aspect-ratio:16 / 9
                aspect-ratio: (16 / 8)                      ==> aspect-ratio:2
                color: rgb(@half @n/2 0 / 50%)              ==> color:rgba(6,6,0,0.5)
                """);
    }

    @Test
    void lessKeepsTheRatiosOfMediaQueries() {
        String css = built("a.less", """
                @wide: 16;
                @media (min-aspect-ratio: @wide/9), (aspect-ratio > 4/3), (-o-min-device-pixel-ratio: 3/2),
                       (-webkit-min-device-pixel-ratio: 3/2), (min-width: 100px/2) { a { top: 0 } }
                """);

        assertThat(css)
                .isEqualTo("@media (min-aspect-ratio:16/9),(aspect-ratio>4/3),(-o-min-device-pixel-ratio:3/2),"
                        + "(-webkit-min-device-pixel-ratio:1.5),(min-width:50px){a{top:0}}");
    }

    @Test
    void anAddressKeepsItsEscapes() {
        site.theme().file("assets/b(1).css", "b{}").file("assets/c(.css", "c{}");

        String css = built("a.css", """
                @import url(b\\(1\\).css); @import "c\\28 .css";
                a { b: url( a\\(1\\).png ) url("x/../a\\ b.png") url(\\/a.png) url(https\\://e.org/a.png) }
                """);

        assertThat(css)
                .isEqualTo(
                        "b{}c{}a{b:url( ~/a\\(1\\).png ) url(\"~/a\\ b.png\") url(\\/a.png) url(https\\://e.org/a.png)}");
    }

    @Test
    void theBackslashesOfAWindowsPathBecomeSlashes() {
        site.theme().file("assets/parts/b.css", "b{}");

        assertThat(built("a.css", "@import 'parts\\b.css'; a { b: url(img\\old\\..\\2024.png) }"))
                .isEqualTo("b{}a{b:url(~/img/2024.png)}");
    }

    @Test
    void lessPassesARemoteImportOnToTheBrowser() {
        String css = built("a.less", """
                @family: "Sample";
                b { top: 0 }
                @import url("https://fonts.example.org/css2?family=A:wght@400;700");
                @import url(//fonts.example.org/icon?family=B) screen;
                @import "https://fonts.example.org/css?family=@{family}";
                .font(@path) { @import url("@{path}"); }
                .font("https://fonts.example.org/c");
                """);

        assertThat(css)
                .contains(
                        "@import url(\"https://fonts.example.org/css2?family=A:wght@400;700\");",
                        "@import url(//fonts.example.org/icon?family=B) screen;",
                        "@import \"https://fonts.example.org/css?family=Sample\";",
                        "@import url(\"https://fonts.example.org/c\");")
                .endsWith("b{top:0}");
    }

    @Test
    void lessEmbedsSmallFilesOfTheThemeAndNoticesWhenTheyChange() {
        site.theme()
                .file("assets/a.png", new byte[] {-1, 0, -128})
                .file("assets/a.svg", "<svg>é</svg>".getBytes(UTF_8))
                .file("assets/large.png", new byte[32 << 10])
                .file("assets/embeds.less", """
                        a { b: data-uri('a.png') data-uri('a.svg') data-uri('font/woff;base64', 'a.png');
                            c: data-uri('large.png') data-uri('gone.png') data-uri('../theme.yaml') }""");

        assertThat(built("a.less", "@import 'embeds';"))
                .isEqualTo(
                        "a{b:url(\"data:image/png;base64,/wCA\") url(\"data:image/svg+xml,%3Csvg%3E%C3%A9%3C%2Fsvg%3E\")"
                                + " url(\"data:font/woff;base64,/wCA\");"
                                + "c:url('~/large.png') url('~/gone.png') url('../themes/site/theme.yaml')}");

        site.theme().file("assets/a.png", new byte[3]);

        assertThat(built("a.less", "@import 'embeds';")).contains("image/png;base64,AAAA");
    }

    @Cases("""
            @layer x, y; @import 'b.css' layer(y);                  ==> @layer x,y;@layer y{b{}}
            @import url(b.css) layer;                               ==> @layer{b{}}
            @import 'b.css' layer(x) supports(not (a: b)) print;    ==> @media print{@supports (not (a:b)){@layer x{b{}}}}
            @layer x, y; @import '//e.org/a' layer(y);              ==> @layer x,y;@import '//e.org/a' layer(y);@layer x,y;
            @import 'b.css' layer(x); @import '//e.org/a' layer(y); ==> @layer x,y;@import '//e.org/a' layer(y);@layer x{b{}}
            @layer x { @layer z {} } @import '//e.org/a';           ==> @layer x;@import '//e.org/a';@layer x{@layer z{}}
            @import 'remote.css' layer(x) print;                    ==> @layer x,x.y;@import '//e.org/a' layer(x.y) print;@media print{@layer x{}}
            """)
    void anImportKeepsItsConditionsAndTheOrderOfLayers(String source, String expected) {
        site.theme().file("assets/b.css", "b{}").file("assets/remote.css", "@import '//e.org/a' layer(y);");

        assertThat(built("a.css", source)).isEqualTo(expected);
    }

    @Cases("""
            image-set("a.png" 1x, url(b.png) 2x) "c.png"            ==> image-set(url("~/a.png") 1x,url(~/b.png) 2x) "c.png"
            -webkit-image-set('a.avif' type("image/avif"), 'b.png') ==> -webkit-image-set(url('~/a.avif') type("image/avif"),url('~/b.png'))
            image-set("/a.png" 1x, "data:a,b" 2x)                   ==> image-set(url("/a.png") 1x,url("data:a,b") 2x)
            url(l) url("r?r")                                       ==> url(~/l) url("~/r?r")
            """)
    void everyAddressIsRewrittenAndNoOtherText(String value, String expected) {
        assertThat(built("a.css", "a { b: " + value + " }")).isEqualTo("a{b:" + expected + "}");
    }
}
