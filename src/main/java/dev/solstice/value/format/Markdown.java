package dev.solstice.value.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown as Winter configures it: CommonMark with tables, strikethrough and automatic links. */
public final class Markdown {
    private static final Extension STRIKETHROUGH =
            StrikethroughExtension.builder().requireTwoTildes(true).build();
    private static final Extension AUTOLINKS = new MarkdownAutolinks();
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create(), STRIKETHROUGH, AUTOLINKS);

    /** The parser tries them in this order, so that dashes under a line of text make a heading and not a rule. */
    private static final List<Class<? extends Block>> BLOCKS_BUT_INDENTED_CODE = List.of(
            BlockQuote.class,
            Heading.class,
            FencedCodeBlock.class,
            HtmlBlock.class,
            ThematicBreak.class,
            ListBlock.class);

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern RAW_TEXT_TAG =
            Pattern.compile("(?i)<(?=/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\\s/>])");

    private static final Parser FULL = Parser.builder().extensions(EXTENSIONS).build();
    private static final Parser SAFE = Parser.builder()
            .extensions(EXTENSIONS)
            .enabledBlockTypes(new LinkedHashSet<>(BLOCKS_BUT_INDENTED_CODE))
            .build();
    private static final Parser INLINE = Parser.builder()
            .extensions(List.of(STRIKETHROUGH, AUTOLINKS))
            .enabledBlockTypes(Set.of())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .percentEncodeUrls(true)
            .attributeProviderFactory(context -> Markdown::nameLanguageOnce)
            .build();

    private Markdown() {}

    public static String toHtml(String markdown) {
        return RENDERER.render(parse(FULL, markdown));
    }

    /** Indented text stays text. Despite Winter's name for it, raw HTML passes through. */
    public static String toHtmlWithoutIndentedCode(String markdown) {
        return RENDERER.render(parse(SAFE, markdown));
    }

    /** With tags such as {@code <script>} disarmed. Other raw HTML passes through, so this is no sanitiser. */
    public static String toHtmlWithoutRawTextTags(String markdown) {
        return disarmRawTextTags(toHtml(markdown));
    }

    /** Only inline formatting, with no paragraph around it and with tags such as {@code <script>} disarmed. */
    public static String toInlineHtml(String markdown) {
        StringBuilder html = new StringBuilder();
        for (Node block = parse(INLINE, markdown).getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Paragraph) {
                html.append(html.isEmpty() ? "" : "\n");
                for (Node inline = block.getFirstChild(); inline != null; inline = inline.getNext()) {
                    html.append(RENDERER.render(inline));
                }
                html.append('\n');
            }
        }
        return disarmRawTextTags(html.toString());
    }

    private static Node parse(Parser parser, String markdown) {
        return parser.parse(markdown.startsWith(BYTE_ORDER_MARK) ? markdown.substring(1) : markdown);
    }

    /** A fence that says {@code language-js} gets the same class as one that says {@code js}. */
    private static void nameLanguageOnce(Node node, String tagName, Map<String, String> attributes) {
        if (node instanceof FencedCodeBlock) {
            attributes.computeIfPresent("class", (name, value) -> value.replaceFirst("^language-(?=language-)", ""));
        }
    }

    private static String disarmRawTextTags(String html) {
        return RAW_TEXT_TAG.matcher(html).replaceAll("&lt;");
    }
}
