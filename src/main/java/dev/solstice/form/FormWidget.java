package dev.solstice.form;

import dev.solstice.value.PhpArray;
import java.util.function.UnaryOperator;

/** A bean that is a field type whose settings only Java can work out. It gives the settings of a type that forms know. */
public record FormWidget(String type, UnaryOperator<PhpArray> settings) {}
