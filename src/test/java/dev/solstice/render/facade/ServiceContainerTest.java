package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ServiceContainerTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    @Cases("""
            App::make('config')->get('app.timezone')                          ==> "UTC"
            [app('config')['app.name'], app()['config']->has('app.key'), config()->get('a', 1)] ==> ["Solstice",false,1]
            resolve(Illuminate\\Contracts\\Config\\Repository::class)->get(['app.name', 'b' => 2]) ==> {"app.name":"Solstice","b":2}
            [app('request')->path(), app()->make(Illuminate\\Http\\Request::class)->method()] ==> ["/","GET"]
            [app('url')->to('a'), app('translator')->getLocale(), trans()->get('a')] ==> ["http://HOST/a","en","a"]
            [app('session')->get('a', 1), app('cache')->has('none'), app('cookie')->has('a')] ==> [1,false,false]
            app('validator')->make([], ['a' => 'required'])->fails()          ==> true
            [App::bound('flash'), app()->bound('db'), app('env')]             ==> [true,false,"production"]
            collect(['app', 'backend.helper', 'backend.auth', 'cms.helper', 'flash', 'html', 'log', 'mailer', 'redirect'])->every(fn ($name) => is_object(app($name))) ==> true
            """)
    void aServiceIsTheObjectBehindItsFacade(String expression, String expected) {
        assertThat(page.json(expression)).isEqualTo(expected);
    }

    @Cases("""
            App::make('db');                ==> The service "db" is not supported
            app('config')->set('a', 1);     ==> set() is not supported
            config(['app.name' => 'a']);    ==> does not support changing a setting
            """)
    void whatNoFacadeOffersIsAnError(String statements, String expected) {
        assertThat(page.run(statements).error()).contains("pages/index.htm:3", expected);
    }

    @Test
    void theComponentManagerKnowsWhatIsInstalled() {
        assertThat(
                        page.json(
                                "[($all = Cms\\Classes\\ComponentManager::instance())->hasComponent('nothing'),"
                                        + " $all->hasComponent('blogPosts'), $all->resolve('nothing'),"
                                        + " isset($all->listComponents()['viewBag']), $all->listComponentDetails()['viewBag']['name']]"))
                .isEqualTo("[false,true,null,true,\"viewBag\"]");
    }
}
