package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OptionalArgumentsTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    @Cases("""
            [url('a', [1], true), Url::to('a', [], false), asset('b', true), secure_asset('b')] ==> ["https://HOST/a/1","http://HOST/a","https://HOST/b","https://HOST/b"]
            [secure_url('http://example.org/a'), Backend::url('a', ['b'], true)] ==> ["http://example.org/a","https://HOST/backend/a/b"]
            redirect('a', 302, [], true)->getTargetUrl()                      ==> "https://HOST/a"
            back(302, [], 'a')->getTargetUrl()                                ==> "http://HOST/a"
            [Redirect::guest('in')->status(), Redirect::intended('a')->getTargetUrl(), Redirect::intended('a')->getTargetUrl()] ==> [302,"http://HOST/","http://HOST/a"]
            [Session::flash('a'), Session::get('a'), Session::get('b', fn () => 2), Session::increment('c', 0.5)] ==> [null,true,2,0.5]
            [Session::put('a', 1), Session::missing(['a', 'b']), Session::missing('a')] ==> [null,true,false]
            [Flash::info('a'), Flash::error('b'), Flash::forget('info'), Flash::get('error', ':key: :message'), Flash::info()] ==> [null,null,null,["error: b"],[]]
            [App::environment('prod*'), App::environment('local', 'testing')] ==> [true,false]
            collect(['a,b', 'c', 'a'])->map(fn ($v) => validator(['v' => $v], ['v' => [Rule::in('a,b', 'c')]])->passes()) ==> [true,true,false]
            $this->renderContent('none.htm', [], false)                       ==> false
            Request::header()['x-tea']                                        ==> ["green"]
            """)
    void codeGetsWhatLaravelWouldGive(String expression, String expected) {
        assertThat(page.json(expression, "X-Tea", "green")).isEqualTo(expected);
    }

    @Cases("""
            Request::all('a.b', 'none')                   ==> {"a":{"b":"1"},"none":null}
            Request::only(['a.b', 'none'])                ==> {"a":{"b":"1"}}
            request(['d'])                                ==> {"d":"3"}
            Request::except('a.b', 'd')                   ==> {"a":{"c":"2"}}
            [Request::missing('d', 'e'), Request::missing(['d', 'a.c'])] ==> [true,false]
            """)
    void inputIsChosenByPaths(String expression, String expected) {
        site.theme().page("/", "==\nfunction onStart() { return Response::json(" + expression + "); }", "");

        assertThat(site.get("/?a%5Bb%5D=1&a%5Bc%5D=2&d=3").ok()).isEqualTo(expected);
    }

    @Cases("""
            link_to('a', 'A', [], true)          ==> <a href="https://HOST/a">A</a>
            link_to_asset('a', 'A', [], true)    ==> <a href="https://HOST/a">A</a>
            html_image('a', null, [], true)      ==> <img src="https://HOST/a">
            html_script('a', [], true)           ==> <script src="https://HOST/a"></script>
            html_style('a', [], true)            ==> <link media="all" type="text/css" rel="stylesheet" href="https://HOST/a">
            """)
    void markupCanAskForHttps(String expression, String expected) {
        String host = site.origin().substring("http://".length());

        assertThat(site.render("{{ " + expression + " }}").strip()).isEqualTo(expected.replace("HOST", host));
    }

    @Test
    void aTranslationCanDoWithoutTheFallbackLocale() {
        site.theme().file("lang/en.json", "{\"tea\": \"Tea\"}");

        assertThat(page.json("[Lang::get('tea', [], 'fr'), Lang::get('tea', [], 'fr', false),"
                        + " Lang::has('tea', 'fr'), Lang::has('tea', 'fr', false), Lang::hasForLocale('tea')]"))
                .isEqualTo("[\"Tea\",\"tea\",true,false,true]");
    }

    @Test
    void aFormThatNamesARoutePostsToItsOwnPage() {
        assertThat(site.render("{{ form_open({route: 'home'}) }}")).isEqualTo(site.render("{{ form_open() }}"));
    }

    @Test
    void markdownFromAVisitorIsEscaped() {
        site.theme().page("/", "{{ str_inline_markdown(input('q')) }}");

        assertThat(site.get("/?q=%3Cimg%20src=x%3E").ok()).startsWith("&lt;img");
    }

    @Test
    void aNullThatIsGivenIsFalseAndNotTheDefault() {
        assertThat(page.run("return Response::make('')->header('X-Tea', 'a')->header('X-Tea', 'b', null);")
                        .response()
                        .headers()
                        .allValues("X-Tea"))
                .containsExactly("a", "b");
    }

    @Test
    void errorsGoToTheBagThatIsNamed() {
        site.theme()
                .page(
                        "/form",
                        "{{ errors.login.first('name') }}|{{ errors.first('name') }}|{{ errors.hasBag('other') }}");

        page.run("return Redirect::to('form')->withErrors(['name' => 'Who?'], 'login')->withErrors(['name' => 'Hm']);");

        assertThat(site.get("/form").ok()).isEqualTo("Who?|Hm|");
        assertThat(site.get("/form").ok()).isEqualTo("||");
    }

    @Cases("""
            Page::load('other', 'index');           ==> does not support another theme
            $this->combineAssets(['a.css'], '/x');  ==> does not support a local path
            """)
    void anArgumentThatCannotBeHonouredIsAnError(String statements, String expected) {
        assertThat(page.run(statements).error()).contains(expected);
    }
}
