package dev.solstice.value.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown as Winter configures it: CommonMark with tables, strikethrough and automatic links. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), AutolinkExtension.create());
    private static final Set<Class<? extends Block>> BLOCKS_BUT_INDENTED_CODE = Set.of(
            Heading.class,
            HtmlBlock.class,
            ThematicBreak.class,
            FencedCodeBlock.class,
            BlockQuote.class,
            ListBlock.class);
    private static final Pattern RAW_TEXT_TAG =
            Pattern.compile("(?i)<(?=/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\\s/>])");

    private static final Parser FULL = Parser.builder().extensions(EXTENSIONS).build();
    private static final Parser SAFE = Parser.builder()
            .extensions(EXTENSIONS)
            .enabledBlockTypes(BLOCKS_BUT_INDENTED_CODE)
            .build();
    private static final Parser INLINE = Parser.builder()
            .extensions(List.of(StrikethroughExtension.create(), AutolinkExtension.create()))
            .enabledBlockTypes(Set.of())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .percentEncodeUrls(true)
            .build();

    private Markdown() {}

    public static String toHtml(String markdown) {
        return RENDERER.render(FULL.parse(markdown));
    }

    /** Indented text stays text. Despite Winter's name for it, raw HTML passes through. */
    public static String toHtmlWithoutIndentedCode(String markdown) {
        return RENDERER.render(SAFE.parse(markdown));
    }

    /** Only inline formatting, with no paragraph around it and with tags such as {@code <script>} disarmed. */
    public static String toInlineHtml(String markdown) {
        StringBuilder html = new StringBuilder();
        for (Node paragraph = INLINE.parse(markdown).getFirstChild();
                paragraph != null;
                paragraph = paragraph.getNext()) {
            for (Node inline = paragraph.getFirstChild(); inline != null; inline = inline.getNext()) {
                html.append(RENDERER.render(inline));
            }
            html.append('\n');
        }
        return RAW_TEXT_TAG.matcher(html).replaceAll("&lt;");
    }
}
