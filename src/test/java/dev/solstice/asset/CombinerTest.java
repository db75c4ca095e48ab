package dev.solstice.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.FileSystemUtils;

class CombinerTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    private String address(String... paths) {
        return site.render("{{ ['" + String.join("', '", paths) + "']|theme }}");
    }

    private String failure(String path) {
        return Assertions.catchThrowableOfType(
                        AssetException.class,
                        () -> site.bean(Combiner.class).build(site.snapshot("site"), List.of(path)))
                .problem()
                .toString();
    }

    @Test
    void styleSheetsComeThroughTheLayersWithTheirAddressesRewritten() {
        site.theme("base")
                .file("assets/css/a.css", ".base { }")
                .file("assets/css/parts/c.css", "i { background: url( '../../i.png?v=1#x' ) }");
        site.theme()
                .parent("base")
                .file("assets/css/a.css", "/* note */ a :hover , b > c { margin : 0  auto ; content: ' ; ' ; }")
                .file(
                        "assets/css/b.css",
                        "@charset \"utf-8\"; @import url(https://example.org/f.css); @import 'parts/c.css' print; b { x: url(data:a,b) url(/c) }");

        assertThat(site.get(address("assets/css/a.css", "assets/css/gone.css", "assets/css/b.css"))
                        .ok())
                .isEqualTo(
                        "@import url(https://example.org/f.css);a :hover,b>c{margin :0 auto;content:' ; '}"
                                + "@media print{i{background:url( '../themes/site/assets/i.png?v=1#x' )}}b{x:url(data:a,b) url(/c)}");
    }

    @Test
    void theAddressChangesWithTheContentAndOnlyTheCurrentOneIsImmutable() {
        site.theme().file("assets/a.css", "@import 'b.css';").file("assets/b.css", "b{}");
        String before = address("assets/a.css");
        assertThat(site.get(before).header("Cache-Control")).contains("immutable");

        site.theme().file("assets/b.css", "em{}");

        assertThat(address("assets/a.css")).isNotEqualTo(before);
        assertThat(site.get(before))
                .returns("em{}", Answer::body)
                .returns("public, no-cache", answer -> answer.header("Cache-Control"));
    }

    @Test
    void anAddressNeedsNothingStoredButCannotBeMadeUp() throws IOException {
        site.theme().file("assets/a.js", "a()");
        String address = address("assets/a.js");
        site.get(address);

        FileSystemUtils.deleteRecursively(site.home().resolve("storage/cache"));

        assertThat(site.get(address).ok()).isEqualTo("a()");
        assertThat(site.get(address.replaceFirst("-.", "-A")).status()).isEqualTo(404);
    }

    @Test
    void scriptsHaveAliasesAndRequireEachOther() {
        site.theme()
                .file("assets/a.js", "/*\n=require lib/b\n*/\nlast() // done")
                .file("assets/lib/b.js", "first()");

        assertThat(site.get(address("@jquery", "@framework", "@framework.extras", "assets/a.js"))
                        .ok())
                .containsSubsequence("jQuery v3", "data-request", "first()", "last()");
    }

    @Cases("""
            a = 1  // one⏎⏎    b /* two */ = 2⏎     ==> a = 1⏎b = 2
            return /* ⏎ */ a                        ==> return⏎a
            s = '  // ' + "  /* "  + `  ⏎  ${a}`    ==> s = '  // ' + "  /* " + `  ⏎  ${a}`
            r = /  ["']\\/  /⏎  b                   ==> r = /  ["']\\/  /⏎b
            r = /[/*]/;⏎  b /* c */                 ==> r = /[/*]/;⏎  b /* c */
            t = `${ f(`  // `) }`⏎  b               ==> t = `${ f(`  // `) }`⏎  b
            /*! licence */  a                       ==> /*! licence */ a
            """)
    void minifyingAScriptTouchesOnlyWhatItIsSureOf(String script, String expected) {
        assertThat(ScriptText.minify(script).strip()).isEqualTo(expected);
    }

    @Test
    void lessAndScssImportThroughTheLayersAndSeeTheThemesSettings() {
        site.theme("base")
                .file(
                        "theme.yaml",
                        "form:\n  fields:\n    brand: {default: '#123456', assetVar: brand}\n    odd: {default: 'a;}b', assetVar: odd}\n    unset: {assetVar: unset}")
                .file(
                        "assets/a.less",
                        "@import 'parts/size'; @brand: red; @unset: 0; a { top: @unset; color: @brand; width: @size / 2; height: calc(100% - @size) }")
                .file("assets/parts/size.less", "@size: 2px;")
                .file(
                        "assets/b.scss",
                        "@use 'parts/size'; $brand: red !default; b { top: $unset; color: $brand; i { width: size.$size * 2 } }")
                .file("assets/parts/_size.scss", "$size: 2px;");
        site.theme()
                .parent("base")
                .file("assets/parts/size.less", "@size: 8px;")
                .file("assets/parts/_size.scss", "$size: 8px;");

        assertThat(site.get(address("assets/a.less", "assets/b.scss")).ok())
                .isEqualTo("a{top:0;color:#123456;width:4px;height:calc(100% - 8px)}b{color:#123456}b i{width:16px}");
    }

    @Cases("""
            a.less ==> a {⏎ color: @none }                  ==> assets/a.less:2: variable @none is undefined
            a.scss ==> a {⏎ color: $none }                  ==> assets/a.scss:2: undefined variable
            a.less ==> @import (inline) '../theme.yaml';    ==> is not in the theme
            a.less ==> @import '../../other/assets/x';      ==> is not in the theme
            a.less ==> @import 'ORIGIN/themes/other/assets/x.less'; ==> is not in the theme
            a.less ==> a { b: `1 + 1` }                     ==> JavaScript is not enabled
            a.less ==> @plugin 'x';                         ==> @plugin is not supported
            a.less ==> .m(@n) { .m(@n + 1) } .m(0);         ==> assets/a.less:
            a.scss ==> @import '../../other/assets/x';      ==> can't find stylesheet
            a.scss ==> @import 'HOME/themes/other/assets/x'; ==> can't find stylesheet
            a.scss ==> @import 'file://HOME/themes/other/assets/x'; ==> can't find stylesheet
            """)
    void aCompilerNamesTheMistakeAndReachesNothingOutsideTheTheme(String file, String source, String expected) {
        site.theme("other").file("assets/x.less", "secret{}").file("assets/x.scss", "secret{a:b}");
        site.theme()
                .file("assets/x.js", "")
                .file(
                        "assets/" + file,
                        source.replace("HOME", site.home().toString()).replace("ORIGIN", site.origin()));

        assertThat(failure("assets/" + file)).contains(expected);
        assertThat(site.get(address("assets/" + file)).error()).doesNotContain(file);
    }

    @Cases("""
            a.scss ==> @while true { $a: 1; }
            a.less ==> .m(@n) when (@n > 0) { .m(@n - 1); .m(@n - 1); } .m(40);
            """)
    void anEndlessCompileIsStopped(String file, String source) {
        site.theme().file("assets/" + file, source);
        Sources sources = new Sources(site.snapshot("site"), site.bean(BundledAssets.class));

        assertThatThrownBy(() -> new BundleBuilder(Duration.ofSeconds(1), true)
                        .build(Bundle.of(List.of("assets/" + file), sources), sources))
                .hasMessageContaining("longer than the limit of 1 s");
        await().until(() -> ProcessHandle.current()
                .children()
                .noneMatch(child -> child.info().commandLine().orElse("").contains("sass")));
    }

    @Test
    void mixAndViteReadTheirManifests() {
        site.theme()
                .file("assets/mix-manifest.json", "{\"/app.js\": \"/app.js?id=1\"}")
                .file("assets/dist/manifest.json", """
                        {"src/app.js": {"file": "app-1.js", "imports": ["_shared"]}, "_shared": {"file": "shared-2.js", "css": ["shared-3.css"]}}""");

        assertThat(site.render("{{ mix('app.js') }} {{ mix('/app.js', 'themes/site/assets') }}"))
                .isEqualTo("/themes/site/assets/app.js?id=1 /themes/site/assets/app.js?id=1");
        assertThat(site.render("{{ vite(['src/app.js'], 'theme-site') }}"))
                .contains(
                        "<link rel=\"modulepreload\" href=\"/themes/site/assets/dist/shared-2.js\" />",
                        "<link rel=\"stylesheet\" href=\"/themes/site/assets/dist/shared-3.css\" /><script type=\"module\" src=\"/themes/site/assets/dist/app-1.js\"></script>");
    }
}
