/** Winter.User's components for a site that has no visitors' accounts, where everyone is a guest. */
@NullMarked
package solstice.guests;

import org.jspecify.annotations.NullMarked;
