package dev.solstice.value.format;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/**
 * Links bare web and mail addresses by Winter's rules. The library's own extension searches the parsed text, by when
 * the underscores of an address have become emphasis, and {@code \@} can no longer be told from {@code @}. This one
 * reads an address from the source.
 */
final class MarkdownAutolinks implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {
    private static final String MAIL_NAME_PUNCTUATION = ".-_+";
    private static final Pattern MAIL_DOMAIN = Pattern.compile("@[\\w-]++\\.[\\w.-]++");

    /** Only this much of a word is searched, so that a flood of false starts cannot take quadratic time. */
    private static final int LONGEST_ADDRESS = 4096;

    private static final int LONGEST_DOMAIN = 255;

    @Override
    public void extend(Parser.Builder builder) {
        builder.customInlineContentParserFactory(
                        new Trigger(Set.of('h', 'H', 'f', 'F', 'w', 'W'), MarkdownAutolinks::parseWebAddress))
                .customInlineContentParserFactory(new Trigger(Set.of('@'), MarkdownAutolinks::parseMailDomain))
                .postProcessor(document -> {
                    document.accept(new LinkFinisher());
                    return document;
                });
    }

    @Override
    public void extend(HtmlRenderer.Builder builder) {
        builder.nodeRendererFactory(context -> new BareLinkRenderer(context.getWriter()));
    }

    private static ParsedInline parseWebAddress(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (!MarkdownWebAddress.canFollow(scanner.peekPreviousCodePoint())
                || !MarkdownWebAddress.canStartWith(peekWord(scanner, "https://".length()))) {
            return ParsedInline.none();
        }
        String address = MarkdownWebAddress.atStartOf(peekWord(scanner, LONGEST_ADDRESS));
        if (address.isEmpty()) {
            return ParsedInline.none();
        }
        scanner.next(address);
        String destination = address.regionMatches(true, 0, "www.", 0, 4) ? "http://" + address : address;
        return ParsedInline.of(new BareLink(destination, address), scanner.position());
    }

    private static ParsedInline parseMailDomain(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (!isInMailName(scanner.peekPreviousCodePoint())) {
            return ParsedInline.none();
        }
        Matcher found = MAIL_DOMAIN.matcher(peekWord(scanner, LONGEST_DOMAIN));
        if (!found.lookingAt() || found.group().endsWith("-") || found.group().endsWith("_")) {
            return ParsedInline.none();
        }
        String domain = found.group().substring(0, found.end() - (found.group().endsWith(".") ? 1 : 0));
        scanner.next(domain);
        return ParsedInline.of(new MailDomain(domain), scanner.position());
    }

    private static boolean isInMailName(int character) {
        return (character < 0x80 && Character.isLetterOrDigit(character))
                || MAIL_NAME_PUNCTUATION.indexOf(character) >= 0;
    }

    private static String peekWord(Scanner scanner, int maxLength) {
        Position start = scanner.position();
        StringBuilder word = new StringBuilder();
        while (scanner.peek() > ' ' && word.length() < maxLength) {
            word.append(scanner.peek());
            scanner.next();
        }
        scanner.setPosition(start);
        return word.toString();
    }

    /** Winter percent-encodes the destination of a {@link Link}, but leaves a bare address as it was written. */
    private static final class BareLink extends CustomNode {
        private final String destination;
        private final String text;

        BareLink(String destination, String text) {
            this.destination = destination;
            this.text = text;
        }
    }

    private record BareLinkRenderer(HtmlWriter html) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(BareLink.class);
        }

        @Override
        public void render(Node node) {
            BareLink link = (BareLink) node;
            html.tag("a", Map.of("href", link.destination));
            html.text(link.text);
            html.tag("/a");
        }
    }

    private record Trigger(Set<Character> characters, InlineContentParser parser)
            implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return characters;
        }

        @Override
        public InlineContentParser create() {
            return parser;
        }
    }

    /** A mail address from its {@code @} on. The name before it has been read as plain text already. */
    private static final class MailDomain extends CustomNode {
        private final String text;

        MailDomain(String text) {
            this.text = text;
        }
    }

    /** Joins the two parts of each mail address, and unwraps a link that is in the text of another link or an image. */
    private static final class LinkFinisher extends AbstractVisitor {
        private int openLinks;

        @Override
        public void visit(Link link) {
            openLinks++;
            visitChildren(link);
            openLinks--;
            if (openLinks > 0) {
                for (Node child = link.getFirstChild(); child != null; child = link.getFirstChild()) {
                    link.insertBefore(child);
                }
                link.unlink();
            }
        }

        @Override
        public void visit(Image image) {
            openLinks++;
            visitChildren(image);
            openLinks--;
        }

        @Override
        public void visit(CustomNode node) {
            if (node instanceof MailDomain domain) {
                String address = cutName(domain.getPrevious()) + domain.text;
                boolean linked = openLinks == 0 && !address.startsWith("@");
                replace(node, linked ? new BareLink("mailto:" + address, address) : new Text(address));
            } else if (node instanceof BareLink link && openLinks > 0) {
                replace(node, new Text(link.text));
            } else {
                visitChildren(node);
            }
        }

        private static void replace(Node node, Node replacement) {
            node.insertBefore(replacement);
            node.unlink();
        }

        /** Takes the name of a mail address from the end of the text before it. */
        private static String cutName(Node before) {
            if (!(before instanceof Text text)) {
                return "";
            }
            String literal = text.getLiteral();
            int start = literal.length();
            while (start > 0 && isInMailName(literal.charAt(start - 1))) {
                start--;
            }
            text.setLiteral(literal.substring(0, start));
            return literal.substring(start);
        }
    }
}
