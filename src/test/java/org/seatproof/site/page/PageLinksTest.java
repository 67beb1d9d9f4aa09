package org.seatproof.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PageLinksTest {

    private static byte[] bytes(String html) {
        return html.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aPlainPageIsOnlyScanned() {
        var page = "<!DOCTYPE html><title>a &lt; b</title><svg viewBox=\"0 0 1 1\"><path d=\"M0 0\"/></svg>"
                + "<a id=\"zürich\"\n href=\"a.html?x&amp;y\" hidden>id=\"no\"</a><script src=\"b.js\" defer></script>";
        assertThat(PageLinks.scanned(bytes(page)))
                .contains(new PageLinks(List.of("zürich"), List.of("a.html?x&y", "b.js")));
    }

    @Provide
    Arbitrary<String> pages() {
        return Arbitraries.of(
                        "<div id=\"a\">",
                        "<div ID=\"b\">",
                        "<div id='c'>",
                        "<div id=d>",
                        "<div id = \"e\">",
                        "</div>",
                        "<img src=\"f&amp;g\"/>",
                        "<img src=\"&amp;amp;&#39;&\">",
                        "<span title=\"<p id=\" id=\"h\">",
                        "<span\tid=\"i\">",
                        "<!--",
                        "-->",
                        "<textarea>",
                        "</textarea>",
                        "<script>",
                        "</script>",
                        "<div data-id=\"j\">",
                        " < ",
                        "<3 ",
                        "x")
                .list()
                .ofMaxSize(6)
                .map(pieces -> "<body>" + String.join("", pieces));
    }

    @Property(seed = "1", tries = 3000)
    void whatIsScannedAgreesWithJsoup(@ForAll("pages") String page) {
        assertThat(PageLinks.of(bytes(page))).isEqualTo(PageLinks.parsed(bytes(page)));
    }
}
