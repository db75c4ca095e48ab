package dev.solstice.render.facade;

import dev.solstice.value.Bytes;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpObject;

/** What {@code fopen} gives: a stream to the response, or one in memory. None of them is a file. */
abstract sealed class PhpStream implements PhpObject {
    private boolean closed;

    /** Writes a {@linkplain Bytes#raw raw} string. */
    abstract void write(String raw, Execution execution);

    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
    }

    @Override
    public String className() {
        return "resource";
    }

    /** {@code php://output}, which is where {@code echo} prints. */
    static final class Output extends PhpStream {
        @Override
        void write(String raw, Execution execution) {
            execution.echo().write(Bytes.text(raw));
        }
    }

    /** {@code php://memory} and {@code php://temp}. */
    static final class Memory extends PhpStream {
        private final StringBuilder bytes = new StringBuilder();
        private int position;

        @Override
        void write(String raw, Execution execution) {
            execution.budget().allowOutput((long) position + raw.length());
            execution.budget().spend(this, raw.length());
            bytes.replace(position, position + raw.length(), raw);
            position += raw.length();
        }

        void seek(int offset) {
            position = Math.min(offset, bytes.length());
        }

        String read(int length) {
            int start = position;
            position += Math.min(length, bytes.length() - start);
            return Bytes.text(bytes.substring(start, position));
        }
    }
}
