package dev.solstice.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AjaxTest {
    @RegisterExtension
    final TestSite site = TestSite.production();

    @BeforeEach
    void writeTheme() {
        site.theme()
                .page("/error", "sorry")
                .partial("sum", "={{ sum }}")
                .page(
                        "/",
                        """
                [demoTodo]
                max = 1
                ==
                function onAdd() { $this['sum'] = post('a') + 1; return ['#note' => 'added']; }
                function onLeave() { Flash::success('Bye'); return redirect('/'); }
                function onRefuse() { throw new ApplicationException('Not today'); }
                function onCrash() { return $secret; }
                function onPartly() { throw new AjaxException(['#note' => 'partly']); }
                function onCheck() { Request::validate(['name' => 'required']); }
                function onBack() { return Redirect::back()->withInput()->withErrors(['name' => 'Taken'])->with('note', 'once'); }
                function onUpload() {
                    Request::validate(['files.*' => 'image|max:1']);
                    return [Input::file('files')[0]->getClientOriginalName(), Input::file('files.0')->getMimeType(), post('a')];
                }
                protected function onHidden() { return 'secret'; }
                function helper() { return 'secret'; }""",
                        "{% partial 'sum' %}{% flash %} {{ type }}:{{ message }}{% endflash %} {{ errors.first('name') }} {{ form_value('name') }} {{ this.session.get('note') }}");
    }

    private Answer call(String handler, String... headers) {
        return site.visitor().ajax("/", handler, Map.of("a", "2"), headers);
    }

    @Test
    void aHandlersDataAndTheRequestedPartialsComeBackWithNoSession() {
        Answer answer = call("onAdd", "X-WINTER-REQUEST-PARTIALS", "sum");

        assertThat(answer.ok()).isEqualTo("{\"sum\":\"=3\",\"#note\":\"added\"}");
        assertThat(answer.header("Set-Cookie")).isEmpty();
    }

    @Cases("""
            onRefuse    ==> 500 ==> Not today
            onCrash     ==> 500 ==> The site cannot do this at the moment.
            onPartly    ==> 406 ==> {"#note":"partly"}
            onCheck     ==> 406 ==> {"X_WINTER_ERROR_FIELDS":{"name":["The name field is required."]},"X_WINTER_ERROR_MESSAGE":"The name field is required."}
            onHidden    ==> 500 ==> AJAX handler 'onHidden' was not found.
            helper      ==> 400 ==> That is not the name of a handler.
            demoTodo::onRun ==> 500 ==> AJAX handler 'demoTodo::onRun' was not found.
            """)
    void aFailureTellsTheVisitorOnlyWhatWasMeantForThem(String handler, int status, String body) {
        assertThat(call(handler)).returns(body, Answer::body).returns(status, Answer::status);
    }

    @Test
    void octobersHeadersAreAnsweredInKind() {
        Answer answer = site.visitor()
                .post("/", Map.of(), "X-Requested-With", "XMLHttpRequest", "X-OCTOBER-REQUEST-HANDLER", "onCheck");

        assertThat(answer.body()).contains("X_OCTOBER_ERROR_FIELDS").doesNotContain("WINTER");
    }

    @Test
    void aFlashMessageOutlivesARedirectAndShowsOnce() {
        assertThat(call("onLeave", "X-WINTER-REQUEST-FLASH", "1").ok())
                .contains("X_WINTER_REDIRECT")
                .doesNotContain("Bye");

        assertThat(site.get("/").ok()).contains("success:Bye");
        assertThat(site.get("/").ok()).doesNotContain("Bye");
    }

    @Test
    void aPlainFormRunsItsHandlerBeforeThePage() {
        assertThat(site.visitor()
                        .post("/", Map.of("_handler", "onAdd", "a", "1"))
                        .ok())
                .contains("added");
        assertThat(site.visitor().post("/", Map.of("_handler", "helper")))
                .returns(400, Answer::status)
                .returns("sorry", Answer::body);
        assertThat(site.get("/?_handler=onRefuse").status()).isEqualTo(200);
    }

    @Test
    void aRedirectCarriesErrorsAndInputToTheNextPageOnly() {
        assertThat(site.visitor()
                        .post("/", Map.of("_handler", "onBack", "name", "<b>"))
                        .status())
                .isEqualTo(302);
        site.get("/favicon.ico");

        assertThat(site.get("/").ok()).isEqualTo("= Taken &lt;b&gt; once");
        assertThat(site.get("/").ok()).isEqualToIgnoringWhitespace("=");
    }

    @Test
    void aComponentsHandlerRendersItsPartial() {
        Answer added = site.visitor()
                .ajax("/", "demoTodo::onAddItem", Map.of("newItem", "<tea>"), "X-WINTER-REQUEST-PARTIALS", "@list");

        assertThat(added.ok()).contains("&lt;tea&gt;");
        assertThat(site.visitor()
                        .ajax("/", "onAddItem", Map.of("items[]", "a", "newItem", "b"))
                        .body())
                .startsWith("The list is full");
    }

    @Test
    void anUploadIsJudgedByItsContent() {
        assertThat(upload("GIF89a").ok()).isEqualTo("[\"photo.png\",\"image\\/gif\",\"1\"]");
        assertThat(upload("<script>").body()).contains("The files.0 must be an image.");
        assertThat(upload("GIF89a" + "x".repeat(2000)).body()).contains("may not be greater than 1 kilobytes");
    }

    @Test
    void anOversizedUploadIsRefusedWithTheLimit() {
        assertThat(upload("x".repeat(1_100_000)))
                .returns(413, Answer::status)
                .extracting(Answer::body)
                .asString()
                .contains("upload limit of 1 MB");
    }

    @Test
    void anAjaxPartialHasHandlersOnlyOnAPageThatShowsIt() {
        site.theme()
                .partial("counter", "==\nfunction onMore() { $this['n'] = $this['n'] + 1; }\n==\n{{ n }}")
                .page("/with", "{% ajaxPartial 'counter' n=5 %}");
        String[] headers = {"X-WINTER-REQUEST-PARTIAL", "counter", "X-WINTER-REQUEST-PARTIALS", "_self"};

        assertThat(site.get("/with").ok()).isEqualTo("<div data-ajax-partial=\"counter\">5</div>");
        assertThat(site.visitor().ajax("/with", "onMore", Map.of(), headers).ok())
                .isEqualTo("{\"_self\":\"6\"}");
        assertThat(call("onMore", headers).body()).contains("was not found");
    }

    private Answer upload(String content) {
        String body = String.join(
                "\r\n",
                "--cut",
                "Content-Disposition: form-data; name=\"a\"",
                "",
                "1",
                "--cut",
                "Content-Disposition: form-data; name=\"files[]\"; filename=\"../photo.png\"",
                "Content-Type: image/png",
                "",
                content,
                "--cut--",
                "");
        return site.visitor()
                .send(
                        "POST",
                        "/",
                        body.getBytes(UTF_8),
                        "Content-Type",
                        "multipart/form-data; boundary=cut",
                        "X-Requested-With",
                        "XMLHttpRequest",
                        "X-WINTER-REQUEST-HANDLER",
                        "onUpload");
    }
}
