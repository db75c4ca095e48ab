/** Winter.Blocks' blocks, sections with a schema, and the field that builds a page from them. */
@NullMarked
package solstice.blocks;

import org.jspecify.annotations.NullMarked;
