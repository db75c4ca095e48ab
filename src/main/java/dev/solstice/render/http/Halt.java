package dev.solstice.render.http;

/** Ends a page from the middle of its markup, with another response. */
public final class Halt extends RuntimeException {
    private final transient Reply reply;

    public Halt(Reply reply) {
        super("halt", null, false, false);
        this.reply = reply;
    }

    public Reply reply() {
        return reply;
    }
}
