package org.seatproof.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.safety.Safelist;
import org.junit.jupiter.api.Test;
import org.seatproof.base.FrontMatter;
import org.seatproof.base.SourceFile;

class PublishedTextTest {
    private static String published(String name, String text) {
        var once = PublishedText.of(new SourceFile(name, text.getBytes(UTF_8)));
        assertThat(PublishedText.of(new SourceFile(name, once))).as(text).isEqualTo(once);
        return new String(once, UTF_8);
    }

    private static Stream<String> mixtures(String... pieces) {
        return IntStream.range(0, 300)
                .mapToObj(seed -> new Random(seed * 7919L)
                        .ints(1 + seed % 12, 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining()));
    }

    @Test
    void markdownShowsWhatItDidAndHoldsNoMore() {
        var parser = Parser.builder().build();
        var renderer = HtmlRenderer.builder().build();
        mixtures(
                        "Text",
                        " ",
                        "\n",
                        "\n\n",
                        "- ",
                        "> ",
                        "    ",
                        "`",
                        "\n```\n",
                        "# ",
                        "<!-- secret! -->",
                        "\n\n<!--\n\nsecret!\n-->\n\n",
                        "\n\n[//]: # (secret!)\n\n",
                        "\n\n[law]: https://example.org\n\n",
                        "[law] ",
                        "![Seal](secret!.png)",
                        "\n\n<script>secret!</script>\n\n")
                .forEach(text -> {
                    var reduced = published("a.md", text);
                    var shown = Stream.of(text, reduced)
                            .map(markdown -> Jsoup.clean(renderer.render(parser.parse(markdown)), Safelist.relaxed()))
                            .toList();
                    assertThat(shown.get(1)).as(text).isEqualTo(shown.get(0));
                    assertThat(reduced.contains("secret!"))
                            .as(text)
                            .isEqualTo(shown.get(0).contains("secret!"));
                });
    }

    @Test
    void whatIsMeantAsACommentGoesEvenIfMarkdownWouldPrintIt() {
        assertThat(PublishedText.markdown("A <!-- ask -- Anna --> `<!-- b -->` c <!-- d\n\ne --> \\<!-- f -->"))
                .isEqualTo("A <!-- --> `<!-- b -->` c <!-- --> \\<!-- f -->");
        mixtures("Text", " ", "\n", "\n\n", "- ", "    ", "`", "\n```\n", "<!--", "-->", "--", "[a]", "\n\n[a]: b\n")
                .map(PublishedText::markdown)
                .forEach(once -> assertThat(PublishedText.markdown(once)).isEqualTo(once));
    }

    @Test
    void aTextCannotReorderWhatFollowsIt() {
        assertThat(PublishedText.markdown("# Ti\u202etle")).isEqualTo("# Title");
    }

    @Test
    void aDraftIsToldInEveryUsualWay() {
        assertThat(Stream.of(
                        "---\nDraft: \"true\"\n---",
                        "\n+++\ndraft = true\n+++",
                        "---\nstatus: draft\n---",
                        "---\npublished: no\n---"))
                .allMatch(FrontMatter::marksDraft);
        assertThat(Stream.of("---\ndraft: false\n---", "draft: true")).noneMatch(FrontMatter::marksDraft);
    }

    @Test
    void frontMatterKeepsOnlyItsTitle() {
        var reduced = published("a.md", "---\n# Ask Anna\nauthor: Anna\ntitle: \"No. #1\" # for now\n---\nText");

        assertThat(reduced).isEqualTo("---\ntitle: \"No. #1\"\n---\nText");
        assertThat(FrontMatter.title(reduced)).contains("No. #1");
    }

    @Test
    void proseKeepsTheLinesThatStartItsParts() {
        assertThat(published("prose/en/why.md", "<!-- Ask Anna -->\n<!-- quorum -->\nText <!-- todo -->\n"))
                .isEqualTo("<!-- -->\n<!-- quorum -->\nText <!-- -->\n");
    }

    @Test
    void messagesStayTheSameWithoutTheirComments() throws IOException {
        for (var text : mixtures("a = 1", "b: x # y", "\n", "\n", "c=\\\n", "\\\\", " ", "# secret", "! secret\\\n")
                .toList()) {
            var reduced = published("en.properties", text);
            assertThat(messages(reduced)).as(text).isEqualTo(messages(text));
        }
        assertThat(published("en.properties", "# Ask Anna\\\na = 1 # 2\\\n  # 3\n  ! again\n"))
                .isEqualTo("\na = 1 # 2\\\n  # 3\n\n");
    }

    private static Properties messages(String text) throws IOException {
        var messages = new Properties();
        messages.load(new StringReader(text));
        return messages;
    }

    @Test
    void aTemplatePrintsTheSameAndKeepsItsLines() throws IOException, TemplateException {
        for (var text : mixtures(
                        "Text",
                        " ",
                        "\n",
                        "<#-- secret -->",
                        "<#-- secret\n<#if> -->",
                        "<#if true>",
                        "${1}",
                        "<#noparse><#-- shown --></#noparse>",
                        "<!-- <#assign a = 1> -->",
                        "<!--#include -->")
                .map(text -> text + "</#if>".repeat(text.split("<#if true>", -1).length - 1))
                .toList()) {
            var reduced = published("a.ftlh", text);
            assertThat(printed(reduced)).as(text).isEqualTo(printed(text));
            assertThat(reduced).doesNotContain("secret").hasLineCount((int)
                    text.lines().count());
        }
        assertThat(published("a.ftlh", "<p><!-- Ask\n${who} --></p>")).isEqualTo("<p><!--\n--></p>");
    }

    private static String printed(String template) throws IOException, TemplateException {
        var out = new StringWriter();
        new Template("a.ftlh", template, new Configuration(Configuration.VERSION_2_3_34)).process(Map.of(), out);
        return out.toString();
    }

    @Test
    void stylesKeepTheirStringsAndLicences() {
        var kept = "/*! MIT */ a { content: \"/* \\\" */\" '/*'; background: url(a/*b.png) }";

        assertThat(published("a.css", "/* Ask Anna's */" + kept + "/* again */"))
                .isEqualTo("/**/" + kept + "/**/");
    }

    @Test
    void aDrawingLosesItsAuthorAndItsPlaceOnTheirDisk() {
        assertThat(published(
                        "logo.svg",
                        "<svg inkscape:export-filename=\"C:\\Anna\"><!-- Anna --><metadata id=\"m\"><a>Anna</a></metadata>"
                                + "<metadata/><text>Zürich</text></svg>"))
                .isEqualTo("<svg inkscape:export-filename=\"\"><!----><metadata id=\"m\"></metadata>"
                        + "<metadata/><text>Zürich</text></svg>");
    }
}
