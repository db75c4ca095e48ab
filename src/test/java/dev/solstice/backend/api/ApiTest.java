package dev.solstice.backend.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.Accounts;
import dev.solstice.account.ApiTokens;
import dev.solstice.account.Role;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Api;
import dev.solstice.testing.TestSite;
import dev.solstice.value.ArrayOps;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;

class ApiTest {
    private static final String PAGE = "pages/index.htm";

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private Api api;

    @BeforeEach
    void writeTheme() {
        site.theme().page("/", "home").file("notes.txt", "private");
        site.visitor();
        api = site.api();
    }

    private static void assertProblem(Answer answer, int status, String detail) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.body()).contains("\"status\":" + status, detail);
    }

    @Test
    void onlyAValidTokenLetsARequestInAndItStartsNoSession() {
        assertProblem(site.administrator().get("/backend/api/themes"), 401, "Bearer");
        assertThat(api.get(PAGE).header("Set-Cookie")).isEmpty();
        assertThat(site.bean(JdbcClient.class)
                        .sql("select * from api_tokens")
                        .query()
                        .listOfRows()
                        .toString())
                .doesNotContain(api.token());

        site.bean(ApiTokens.class).revoke(api.token().split("_", -1)[1]);

        assertProblem(api.get(PAGE), 401, "token:create");
    }

    @Test
    void aTokenHasItsUsersPermissions() {
        site.bean(Accounts.class).create("api-publisher", TestSite.PASSWORD, Role.PUBLISHER);
        Api publisher = new Api(api.client(), site.bean(ApiTokens.class).create("api-publisher", ""), "site");

        assertThat(publisher.save("content/a.md", "text").status()).isEqualTo(201);
        assertProblem(publisher.save("assets/a.js", ""), 403, "may not change assets");
        assertProblem(publisher.save("lang/en/a.php", "<?php return [];"), 403, "may not change code");
        assertProblem(publisher.send("PUT", "/active-theme", "{\"theme\": \"site\"}"), 403, "may not manage themes");
    }

    @Test
    void aChangeMustSayWhichVersionItReplaces() {
        String version = api.get(PAGE).header("ETag");

        assertProblem(api.put(PAGE, "a"), 428, "If-Match");
        assertProblem(api.put(PAGE, "a", "If-None-Match", "*"), 412, PAGE);
        assertProblem(api.put("pages/none.htm", "a", "If-Match", "*"), 412, "does not exist");
        assertThat(api.put(PAGE, "a=b&c", "If-Match", version).header("ETag"))
                .isEqualTo(api.get(PAGE).header("ETag"));
        assertProblem(api.put(PAGE, "b", "If-Match", version), 412, PAGE);
        assertThat(api.get(PAGE).ok()).isEqualTo("a=b&c");
    }

    @Test
    void whatCannotBeStoredIsRefusedWithTheCause() {
        assertProblem(api.save(PAGE, "url = /\n==\n{% if %}"), 422, "\"line\":3");
        assertProblem(api.save("theme.yaml", "a: ["), 422, "\"file\":\"theme.yaml\"");
        assertProblem(api.save("assets/a.php", ""), 422, "is not a template");
        assertProblem(api.save("assets/.env", ""), 400, "start with a dot");
        assertProblem(api.save(PAGE, "x".repeat((2 << 20) + 1)), 413, "limit of 2 MB");
        assertProblem(api.get("notes.txt"), 404, "has no file");
        assertProblem(api.send("POST", "/revisions/0/restore", ""), 404, "no revision 0");
        assertProblem(api.send("GET", "/nothing", ""), 404, "has no GET");
        assertThat(site.get("/").ok()).isEqualTo("home");
    }

    @Test
    void themesAreListedAndActivated() {
        site.theme("other").page("/", "other");
        site.theme("bad").parent("gone");

        assertThat(ArrayOps.column(api.send("GET", "/themes", "").json(), "broken", "name"))
                .hasToString("[bad=true, other=false, site=false]");
        assertProblem(api.send("PUT", "/active-theme", "{\"theme\": \"bad\"}"), 422, "is broken");
        api.send("PUT", "/active-theme", "{\"theme\": \"other\"}").ok();
        assertThat(site.newVisitor().get("/").ok()).isEqualTo("other");
    }
}
