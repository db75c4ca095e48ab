package dev.solstice.render;

/** An HTML page and its status. */
public record Reply(int status, String html) {}
