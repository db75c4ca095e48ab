package dev.solstice.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A page in the installed Chromium. A test fails if a script throws, or if the page asks anything of another host. */
public final class Chromium implements BeforeEachCallback, AfterEachCallback {
    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        @Override
        public void close() {
            playwright.close();
        }
    }

    /** Milliseconds added to each request, which bring out the races that a busy machine would. */
    private static final int LATENCY = Integer.getInteger("latency", 0);

    private final List<String> faults = new ArrayList<>();
    private Page page;

    public Page page() {
        return page;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> executable = executable();
        Assumptions.assumeTrue(executable.isPresent() || System.getenv("CI") != null, "Chromium is not installed");
        BrowserContext session = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Running.class, key -> launch(executable.orElseThrow()), Running.class)
                .browser()
                .newContext();
        session.onRequest(request -> {
            if (request.url().matches("https?://(?!127\\.0\\.0\\.1:).*")) {
                faults.add("outside request: " + request.url());
            }
        });
        session.setDefaultTimeout(20_000);
        page = session.newPage();
        if (LATENCY > 0) {
            delayRequests(session.newCDPSession(page));
        }
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (page != null) {
            page.context().close();
        }
        assertThat(faults).isEmpty();
    }

    private static void delayRequests(CDPSession browser) {
        JsonObject conditions = new JsonObject();
        conditions.addProperty("offline", false);
        conditions.addProperty("latency", LATENCY);
        conditions.addProperty("downloadThroughput", -1);
        conditions.addProperty("uploadThroughput", -1);
        browser.send("Network.enable");
        browser.send("Network.emulateNetworkConditions", conditions);
    }

    private static Running launch(Path executable) {
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        return new Running(
                playwright,
                playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions()
                                .setExecutablePath(executable)
                                .setArgs(List.of("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))));
    }

    private static Optional<Path> executable() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
