package dev.solstice.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CodeSectionsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private static String logging(String name, String... functions) {
        return Stream.of(functions)
                .map(function -> "function %s() { $this['log'] .= '%s.%1$s '; }".formatted(function, name))
                .collect(Collectors.joining("\n"));
    }

    private Answer onStart(String body) {
        site.theme()
                .page("/404", "lost")
                .page("/shop/:item?", "title = Shop\n==\nfunction onStart() { " + body + " }", "{{ out }}");
        return site.get("/shop/tea?b=2&a=1", "Cookie", "a=secret");
    }

    @Test
    void functionsRunInWintersOrder() {
        site.theme()
                .layout(
                        "main",
                        "==\n" + logging("layout", "onEnd", "onBeforePageStart", "onStart", "onInit")
                                + "\n==\n{% page %}")
                .partial("part", "==\n" + logging("partial", "onStart", "onEnd") + "\n==\n{{ log }}")
                .page(
                        "/",
                        "layout = main\n==\n" + logging("page", "onInit", "onStart", "onEnd"),
                        "{% partial 'part' %}|{{ 'partial' in log ? 'leaked' }}");

        assertThat(site.get("/").ok())
                .isEqualTo(
                        "layout.onInit page.onInit layout.onStart layout.onBeforePageStart page.onStart page.onEnd layout.onEnd partial.onStart partial.onEnd |");
    }

    @Test
    void aLayoutThatAnswersKeepsThePageFromRunning() {
        site.theme()
                .layout("guard", "==\nfunction onStart() { return Redirect::to('sign-in'); }\n==\n{% page %}")
                .page("/", "layout = guard\n==\nfunction onStart() { throw new Exception('ran'); }", "private");

        assertThat(site.get("/"))
                .returns(302, Answer::status)
                .returns("", Answer::body)
                .returns(site.origin() + "/sign-in", answer -> answer.header("Location"));
    }

    @Cases("""
            return 'only this';                                     ==> 200 ==> only this
            return ['a' => 1];                                      ==> 200 ==> {"a":1}
            return response('made', 201)->header('X-A', 'b');       ==> 201 ==> made
            $this->setStatusCode(410); $this['out'] = 'gone';       ==> 410 ==> gone
            return $this->controller->run('404');                   ==> 404 ==> lost
            abort(404);                                             ==> 404 ==> lost
            echo 'before '; $this['out'] = 'page';                  ==> 200 ==> before page
            die('bye');                                             ==> 200 ==> bye
            header('Location: /a', true, 301); exit;                ==> 301 ==>
            """)
    void codeCanChooseTheResponse(String body, int status, String expected) {
        assertThat(onStart(body)).returns(expected, Answer::body).returns(status, Answer::status);
    }

    @Cases("""
            $this->param('item') . $this->param('none', '!') . $this->title     ==> tea!Shop
            $this->currentPageUrl(['item' => 'x']) . Cms\\Classes\\Page::url('404') ==> /shop/x/404
            Request::fullUrl() . Request::segment(2) . Request::is('shop/*')    ==> /shop/tea?a=1&amp;b=2tea1
            $_GET['a'] . request()->b . $_SERVER['REQUEST_URI']                 ==> 12/shop/tea?b=2&amp;a=1
            Theme::getActiveTheme()->getDirName() . $this->themeUrl('a.css')    ==> site/themes/site/a.css
            Backend::url('themes') . MediaLibrary::url('a b.png')               ==> /backend/themes/storage/app/media/a%20b.png
            json_encode([BackendAuth::check(), System\\Classes\\PluginManager::instance()->exists('winter.demo'), PluginManager::instance()->hasPlugin('Acme.Shop')]) ==> [false,true,false]
            Config::get('app.name') . BrandSetting::get('app_name') . App::getLocale() ==> SolsticeSolsticeen
            json_encode([config('database'), config('app.key'), config('solstice'), Request::header('Cookie')]) ==> [null,null,null,null]
            """)
    void codeReadsTheRequestAndTheSite(String expression, String expected) {
        assertThat(onStart("$this['out'] = " + expression + ";").ok().replace(site.origin(), ""))
                .isEqualTo(expected);
    }

    @Cases("""
            return response('')->header('X-A', "b\\r\\nSet-Cookie: c");     ==> has a line break
            return $this->controller->run('shop');                          ==> limit of 100 levels
            Mail::sendTo('a@example.org', 'none');                          ==> is no mail template "none"
            """)
    void aFailureNamesItsLineInTheWholeFile(String body, String expected) {
        assertThat(onStart(body).error()).contains("pages/shop-item.htm:4", expected);
    }

    @Test
    void whatCodeSetsOnThePageLastsForOneRequest() {
        site.theme()
                .page(
                        "/",
                        "title = Plain\n==\nfunction onStart() { if (get('t')) $this->page->title = get('t'); }",
                        "{{ this.page.title }}");

        assertThat(site.get("/?t=Set").ok()).isEqualTo("Set");
        assertThat(site.get("/").ok()).isEqualTo("Plain");
    }

    @Test
    void aPaginatorLinksToThePagesAroundTheCurrentOne() {
        site.theme()
                .page(
                        "/",
                        """
                ==
                use Illuminate\\Pagination\\LengthAwarePaginator as Pages;
                function onStart() {
                    $page = Pages::resolveCurrentPage();
                    $this['rows'] = new Pages(collect(range(1, 60))->forPage($page, 2), 60, 2, $page, ['path' => '/list']);
                }""",
                        "<p>{{ rows|join(',') }} {{ rows.currentPage }}/{{ rows.lastPage }}</p>{{ rows.appends({q: 'a'}).render }}");

        Answer answer = site.get("/?page=15");

        assertThat(answer.html().body().text()).isEqualTo("29,30 15/30 ‹ 1 2 ... 12 13 14 15 16 17 18 ... 29 30 ›");
        assertThat(answer.html().select(".pagination [rel=next]").attr("href")).isEqualTo("/list?q=a&page=16");
    }

    @Test
    void octobersFunctionsEndAPageFromItsMarkup() {
        site.theme()
                .page("/404", "lost")
                .page("/a", "x{% do abort(404) %}")
                .page("/b", "x{% do redirect('a', 301) %}")
                .page("/c", "{% put meta %}m{% endput %}{% meta %} {{ this.request.method }}");

        assertThat(site.get("/a")).returns(404, Answer::status).returns("lost", Answer::body);
        assertThat(site.get("/b"))
                .returns(301, Answer::status)
                .returns(site.origin() + "/a", answer -> answer.header("Location"));
        assertThat(site.get("/c?method=PUT").ok()).isEqualTo("m GET");
    }
}
