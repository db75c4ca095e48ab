/** Forms that are described in Winter's {@code fields.yaml}: reading the description, showing it, and taking what is posted. */
@NullMarked
package dev.solstice.form;

import org.jspecify.annotations.NullMarked;
