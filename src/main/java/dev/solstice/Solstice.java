package dev.solstice;

import dev.solstice.cli.SolsticeCommand;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** The entry point, and the root of Spring's component scan. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Solstice {
    public static void main(String[] args) {
        System.exit(SolsticeCommand.run(Solstice.class, args));
    }
}
