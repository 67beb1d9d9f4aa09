package org.seatproof.site.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\ntitle: About us\ndraft: false\n---\n",
                "---\ntags:\n  - a\ntitle: \"About us\"\n...\n",
                "+++\ntitle = 'About us'\n+++\n",
                "---\ntitle: Other\n---\n# About us\n",
                "---\n---\n# About us\n"
            })
    void frontMatterGivesAtMostTheTitle(String start) {
        var article = Markdown.article(start + "Text", "about");

        assertThat(article.title()).isEqualTo("About us");
        assertThat(Markdown.toHtml(article.body(), 2, "")).isEqualToIgnoringNewLines("<p>Text</p>");
        assertThat(Markdown.toHtml(start + "Text", 2, "")).doesNotContain("title", "<hr");
    }

    @Test
    void textBetweenTwoRulesIsNotFrontMatter() {
        assertThat(Markdown.toHtml("---\nA sentence.\n\n---\nMore", 2, "")).contains("A sentence.");
    }

    @Test
    void aTableKeepsTheAlignmentOfItsColumns() {
        var table = Jsoup.parse(Markdown.toHtml("| a | b | c | d |\n|:--|:-:|--:|---|\n| 1 | 2 | 3 | 4 |", 2, ""));

        assertThat(table.select("td"))
                .extracting(cell -> cell.className())
                .containsExactly("align-left", "align-center", "align-right", "");
        assertThat(table.select("[align]")).isEmpty();
    }
}
