package dev.solstice.asset;

import java.nio.file.Path;

/** A file to send. An immutable one has an address that changes with its content. */
record Download(Path file, String type, boolean immutable) {}
