/** Work that outlives a restart, and that runs on one server of a site: db-scheduler's tasks. */
@NullMarked
package dev.solstice.job;

import org.jspecify.annotations.NullMarked;
