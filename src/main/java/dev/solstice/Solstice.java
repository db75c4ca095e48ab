package dev.solstice;

import dev.solstice.account.Accounts;
import dev.solstice.cli.SolsticeCommand;
import dev.solstice.cli.Utf8Relaunch;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.model.Model;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.persistence.autoconfigure.EntityScan;

/** The entry point, and the root of Spring's component scan. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(SolsticeProperties.class)
@EntityScan(basePackageClasses = {Accounts.class, Model.class})
public class Solstice {
    public static void main(String[] args) {
        System.exit(Utf8Relaunch.runIfNeeded().orElseGet(() -> SolsticeCommand.run(Solstice.class, args)));
    }
}
