package dev.solstice.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.account.ApiTokens;
import dev.solstice.testing.Answer;
import dev.solstice.testing.Client;
import dev.solstice.testing.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Walks every route that Spring knows, so a new one is covered without being listed. */
class RoutesTest {
    private record Route(String method, String path) {}

    private static final Pattern OWN = Pattern.compile("/backend/(?:sign-in|reset.*|token|profile.*)");

    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(new Route("GET", "/backend/preview/site/nothing/")));
        site.beans(RequestMappingHandlerMapping.class).stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .forEach(mapping -> {
                    Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
                    for (String pattern : mapping.getPatternValues()) {
                        String path = pattern.replaceAll("\\{\\w+:(\\w+)[^}]*}", "$1")
                                .replace("{id}", "1")
                                .replaceAll("\\{[^}]*}|\\*\\*", "site");
                        String query = mapping.getParamsCondition().getExpressions().stream()
                                .map(parameter -> "?" + parameter.getName())
                                .collect(Collectors.joining());
                        (methods.isEmpty() ? Set.of(RequestMethod.GET) : methods)
                                .forEach(method -> routes.add(new Route(method.name(), path + query)));
                    }
                });
        routes.removeIf(route -> route.path().equals("/backend/error"));
        assertThat(routes).hasSizeGreaterThan(70);
        return routes;
    }

    @Test
    void anAnonymousVisitorIsRefusedEverywhere() {
        Client visitor = site.newVisitor();
        String token =
                visitor.get("/backend/sign-in").html().select("[name=_csrf]").val();

        assertThat(routes())
                .filteredOn(route -> !route.path().matches("/backend/(?:sign-in|reset.*)"))
                .allSatisfy(route -> {
                    Answer answer = visitor.send(route.method(), route.path(), new byte[0], "X-CSRF-TOKEN", token);
                    assertThat(
                                    answer.status() == 302
                                            ? answer.header("Location").replace(site.origin(), "")
                                            : "" + answer.status())
                            .isIn("/backend/sign-in", "401", "403");
                });
    }

    @Test
    void aUserWithoutPermissionsIsRefusedEverywhereButAtTheirProfile() {
        Client nobody = site.userWith("nobody");
        String[] headers = {
            "X-CSRF-TOKEN",
            nobody.get("/backend/token").ok(),
            "Authorization",
            "Bearer " + site.bean(ApiTokens.class).create("nobody", "")
        };

        assertThat(routes())
                .filteredOn(route -> !OWN.matcher(route.path()).matches())
                .allSatisfy(route -> {
                    Answer answer = nobody.send(route.method(), route.path(), new byte[0], headers);
                    assertThat(answer.status()).isEqualTo(403);
                    assertThat(answer.body()).containsAnyOf("Your role does not allow this", "No preview");
                });
        assertThat(nobody.get("/backend/profile").ok()).contains("nobody");
    }

    @Test
    void aPostWithoutItsTokenIsRefusedEverywhere() {
        Client admin = site.administrator();

        assertThat(routes())
                .filteredOn(route -> route.method().equals("POST"))
                .allSatisfy(route ->
                        assertThat(admin.post(route.path(), Map.of()).status()).isIn(401, 403));
    }
}
