package dev.solstice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.solstice.testing.Api;
import dev.solstice.testing.Client;
import dev.solstice.testing.Jar;
import dev.solstice.testing.TestSite;
import dev.solstice.testing.ThemeFolder;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** From nothing to a running plugin, as a new developer would do it. */
class PluginIT {
    @TempDir
    Path home;

    @TempDir
    Path workshop;

    private ThemeFolder project(Jar jar, String name) throws IOException, InterruptedException {
        assertThat(jar.run("plugin:create", "Acme." + name, "--out", workshop.toString())
                        .exit())
                .isZero();
        return new ThemeFolder(workshop.resolve("acme/" + Texts.lower(name)), () -> {});
    }

    @Test
    void aScaffoldedPluginBuildsRunsAndCanBeDisabledWhileABrokenOneIsReported()
            throws IOException, InterruptedException {
        try (Jar jar = Jar.quick(home, Map.of("solstice.admin-password", TestSite.PASSWORD))) {
            project(jar, "Shop").file("src/main/java/acme/shop/Count.java", """
                    package acme.shop;
                    @org.springframework.stereotype.Component @picocli.CommandLine.Command(name = "shop:count")
                    record Count(dev.solstice.model.Records records) implements Runnable {
                        public void run() { System.out.println(records.all(Item.class).size() + " items"); }
                    }""");
            project(jar, "Broken").file("src/main/java/acme/broken/Fault.java", """
                    package acme.broken;
                    @org.springframework.stereotype.Component class Fault { Fault() { throw new IllegalStateException("out of tea"); } }""");
            Files.writeString(workshop.resolve("acme/pom.xml"), """
                    <project><modelVersion>4.0.0</modelVersion><groupId>acme</groupId><artifactId>both</artifactId><version>1</version>
                    <packaging>pom</packaging><modules><module>shop</module><module>broken</module></modules></project>""");
            Process maven = new ProcessBuilder("mvn", "--batch-mode", "--quiet", "package")
                    .directory(workshop.resolve("acme").toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(maven.getInputStream().readAllBytes(), UTF_8);
            assertThat(maven.waitFor()).as(log).isZero();
            FileSystemUtils.copyRecursively(workshop, Files.createDirectories(home.resolve("plugins")));

            Client admin = jar.serve().client();
            admin.signIn("admin", TestSite.PASSWORD);
            new Api(jar.client(), jar.createToken(), "demo")
                    .save("pages/shop.htm", "url = /shop\n[shopItems]\n==\n{% component 'shopItems' %}");
            assertThat(jar.client().get("/shop").html().text()).isEmpty();
            admin.submit(
                    "/backend/records/acme.shop.items/edit", Map.of("form[name]", "Tea", "form[description]", "<hot>"));

            assertThat(admin.get("/backend/records/acme.shop.items")
                            .html()
                            .select("tbody a")
                            .text())
                    .isEqualTo("Tea");
            assertThat(jar.client().get("/shop").html().text()).isEqualTo("Tea <hot>");
            assertThat(jar.run("shop:count").out()).isEqualTo("1 items\n");
            assertThat(admin.get("/backend/plugins")
                            .html()
                            .select("[data-plugin=acme.broken] .notice")
                            .text())
                    .contains("out of tea");

            assertThat(admin.submit("/backend/plugins/acme.shop?decision=DISABLE", Map.of())
                            .ok())
                    .contains("is restarting");
            await().ignoreExceptions()
                    .until(() -> admin.get("/backend/records/acme.shop.items").status() == 404);
            assertThat(jar.client().get("/").status()).isEqualTo(200);
        }
    }
}
