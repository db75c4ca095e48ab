package dev.solstice.twig.runtime;

import dev.solstice.template.TemplateException;
import io.pebbletemplates.pebble.extension.NodeVisitor;
import io.pebbletemplates.pebble.node.AbstractRenderableNode;
import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.node.TextNode;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A run of text and statements, held as Pebble's node tree. */
public final class Body implements Statement {
    final BodyNode node;

    private Body(BodyNode node) {
        this.node = node;
    }

    @Override
    public void execute(Frame frame) {
        frame.render(node);
    }

    public static final class Builder {
        private final String file;
        private final int line;
        private final List<RenderableNode> nodes = new ArrayList<>();

        public Builder(String file, int line) {
            this.file = file;
            this.line = line;
        }

        public void text(String text, int textLine) {
            nodes.add(new TextNode(text, textLine));
        }

        /** Any failure of the statement that has no place yet is reported at this line. */
        public void add(Statement statement, int statementLine) {
            nodes.add(new StatementNode(statement, file, statementLine));
        }

        public Body build() {
            return new Body(new BodyNode(line, List.copyOf(nodes)));
        }
    }

    private static final class StatementNode extends AbstractRenderableNode {
        private final Statement statement;
        private final String file;

        StatementNode(Statement statement, String file, int line) {
            super(line);
            this.statement = statement;
            this.file = file;
        }

        @Override
        public void render(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context) {
            try {
                Frame frame = Frame.of(context);
                int mark = frame.budget().mark();
                statement.execute(frame);
                frame.budget().release(mark, null);
            } catch (RuntimeException | StackOverflowError failure) {
                throw TemplateException.at(file, getLineNumber(), failure);
            }
        }

        @Override
        public void accept(NodeVisitor visitor) {
            visitor.visit(this);
        }
    }
}
