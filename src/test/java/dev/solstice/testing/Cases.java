package dev.solstice.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test for each line of a table. Columns are separated by {@code ==>}, and {@code ⏎} is a line break. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ParameterizedTest(name = "{0}")
@ArgumentsSource(Cases.Table.class)
public @interface Cases {
    String value();

    final class Table extends AnnotationBasedArgumentsProvider<Cases> {
        @Override
        protected Stream<Arguments> provideArguments(
                ParameterDeclarations parameters, ExtensionContext context, Cases cases) {
            return cases.value()
                    .lines()
                    .map(line -> Arguments.of(Arrays.stream(line.split("==>", -1))
                            .map(cell -> cell.strip().replace('⏎', '\n'))
                            .toArray()));
        }
    }
}
