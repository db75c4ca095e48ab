package dev.solstice.render.facade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CookiesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    private static List<String> cookiesOf(Answer answer) {
        return answer.response().headers().allValues("Set-Cookie");
    }

    @Cases("""
            Cookie::queue('tea', 'чай; 1', 60);
            Cookie::queue(Cookie::forever('tea', 'чай; 1'));
            cookie()->queue(cookie('tea', 'чай; 1')); abort(404);
            $this->setResponseCookie('tea', 'чай; 1');
            return response('')->withCookie(cookie('tea', 'чай; 1'))->cookie('milk', 'no', 5);
            return Redirect::to('a')->withCookies([Cookie::make('tea', 'чай; 1')]);
            """)
    void aCookieComesBackToItsVisitorAlone(String statements) {
        assertThat(cookiesOf(page.run(statements))).anyMatch(cookie -> cookie.startsWith("tea="));

        assertThat(page.json(
                        "[Cookie::get('tea'), Request::cookie('tea'), Cookie::has('tea'), Cookie::get('x', 'none')]"))
                .isEqualTo("[\"чай; 1\",\"чай; 1\",true,\"none\"]");
        assertThat(site.newVisitor().get("/").ok()).isEqualTo("[null,null,false,\"none\"]");
        assertThat(site.get("/").header("X-Solstice-Cache")).isEqualTo("not cached: it read or set a cookie");
    }

    @Cases("""
            Cookie::queue('a', 'b');                                         ==> a=[^;]{20,}; Path=/; HttpOnly; SameSite=lax
            Cookie::queue('a', 'b', 1.5, '/x', 'example.org', true, false, false, 'Strict'); ==> a=.+; Path=/x; Domain=example.org; Max-Age=90; Expires=.+ GMT; Secure; SameSite=strict
            Cookie::queue('a', 'old'); Cookie::expire('a');                  ==> a=; Path=/; Max-Age=0; .*
            Cookie::queue('b', 'c'); Cookie::unqueue('b'); return response('')->withoutCookie('a', '/x'); ==> a=; Path=/x; Max-Age=0; .*
            setcookie('a', 'b c');                                           ==> a=b%20c
            setcookie('a', 'b', ['path' => '/', 'SameSite' => 'None', 'secure' => true]); ==> a=b; Path=/; Secure; SameSite=none
            setcookie('a', 'b', 1, '/');                                     ==> a=b; Path=/; Max-Age=0; .*
            """)
    void everyAttributeReachesTheHeaderOfEveryVisitor(String statements, String pattern) {
        assertThat(cookiesOf(page.run(statements))).singleElement().asString().matches(pattern);
        assertThat(cookiesOf(site.newVisitor().get("/"))).hasSize(1);
    }

    @Test
    void cookiesOfEveryOriginAreSentTogether() {
        Answer answer = page.run("""
                Session::put('a', 1); Cookie::queue('b', 1); header('Set-Cookie: c=1'); header('Set-Cookie: d=1', false);
                return response('body')->cookie('e', 1);""");

        assertThat(cookiesOf(answer))
                .map(cookie -> cookie.split("=", 2)[0])
                .containsExactlyInAnyOrder("solstice_session", "b", "c", "d", "e");
    }

    @Test
    void theCookieOfARedirectSurvivesAjax() {
        site.theme().page("/", "==\nfunction onSave() { return Redirect::to('a')->withCookie('tea', 'green'); }", "");

        assertThat(site.visitor().ajax("/", "onSave", Map.of()).header("Set-Cookie"))
                .startsWith("tea=");
    }

    @Test
    void aValueThatTheVisitorMadeOrMovedIsOnlyInTheSuperglobal() {
        String sealed =
                page.run("Cookie::queue('name', 'yes');").header("Set-Cookie").split("[=;]", -1)[1];
        site.visitor().forgetful();

        assertThat(page.json(
                        "[Request::cookie(), $_COOKIE['js']]",
                        "Cookie",
                        "js={\"a\": \"%C3%A9\"}; unlocked=" + sealed + "; name=" + sealed + "; short=AA=="))
                .isEqualTo(
                        "[{\"js\":null,\"unlocked\":null,\"name\":\"yes\",\"short\":null},\"{\\\"a\\\": \\\"é\\\"}\"]");
    }

    @Test
    void theCookiesOfTheSessionAndTheBackendCannotBeRead() {
        site.theme()
                .page(
                        "/",
                        "==\nfunction onStart() { return [$_COOKIE, Cookie::get(), Request::header()['cookie'] ?? 0]; }",
                        "");

        assertThat(site.administrator().get("/", "Cookie", "solstice_site=main").ok())
                .isEqualTo("[[],[],0]");
    }

    @Cases("""
            header('Set-Cookie: solstice_session=x');
            return response('')->header('set-cookie', ['a=b', ' = solstice_preview=x']);
            """)
    void theyCannotBeSetByAHeader(String statements) {
        assertThat(cookiesOf(page.run(statements))).noneMatch(cookie -> cookie.contains("solstice"));
        await().untilAsserted(() -> assertThat(site.bean(SiteLog.class).list(Incident.Kind.ERROR))
                .anyMatch(incident -> incident.detail().contains("belongs to Solstice")));
    }

    @Cases("""
            Cookie::queue('solstice_session', 'x');              ==> belongs to Solstice
            return response('')->withoutCookie('solstice_site'); ==> belongs to Solstice
            setcookie('solstice_preview', 'x');                  ==> belongs to Solstice
            Cookie::queue('a b', 'x');                           ==> cannot make that cookie
            Cookie::queue('', 'x');                              ==> cannot make that cookie
            Cookie::queue('a', 'x', 1, '/; Domain=b');           ==> cannot make that cookie
            setrawcookie('a', 'x; y');                           ==> must be encoded
            setcookie('a', 'x', ['age' => 1]);                   ==> has no option "age"
            Cookie::queue('a', str_repeat('x', 4096));           ==> put the value in the session
            """)
    void aCookieThatCannotBeSetIsAnErrorAtItsLine(String statements, String expected) {
        assertThat(page.run(statements).error()).contains("pages/index.htm:3", expected);
    }
}
