/** Lists and forms of records, made from YAML. */
@NullMarked
package dev.solstice.backend.records;

import org.jspecify.annotations.NullMarked;
