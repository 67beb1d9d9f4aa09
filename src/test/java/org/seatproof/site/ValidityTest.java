package org.seatproof.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;

/** Every document is valid. */
class ValidityTest {
    @Test
    void theNuCheckerFindsNoError() throws Exception {
        // The checker's schema is too deep for an ordinary thread's stack.
        var checking = new java.util.concurrent.FutureTask<>(ValidityTest::errors);
        new Thread(null, checking, "nu", 64L << 20).start();

        assertThat(checking.get()).isEmpty();
    }

    private static List<String> errors() throws Exception {
        var validator = new EmbeddedValidator();
        validator.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
        var pages = new ArrayList<>(Gallery.files(Gallery.edgeCases().resolve("en"), ".html"));
        pages.addAll(Gallery.files(Gallery.examples().resolve("fr/zurich-2018"), ".html"));
        pages.addAll(List.of(
                Gallery.edgeCases().resolve("index.html"), Gallery.edgeCases().resolve("404.html")));
        var errors = new ArrayList<String>();
        for (var page : pages) {
            validator
                    .validate(page)
                    .lines()
                    .filter(line -> line.contains(": error"))
                    .forEach(errors::add);
        }

        assertThat(validator.validate(new java.io.ByteArrayInputStream("<p></b>".getBytes(StandardCharsets.UTF_8))))
                .contains(": error");
        return errors;
    }

    @Test
    void chartsFeedsAndTheSitemapAreWellFormedAndKeepNamesAsText() throws Exception {
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        var roots = new TreeSet<String>();
        for (var ending : List.of(".svg", ".xml")) {
            for (var file : Gallery.files(Gallery.edgeCases(), ending)) {
                roots.add(parser.parse(file.toFile()).getDocumentElement().getTagName());
            }
        }
        var chart = parser.parse(
                Gallery.edgeCases().resolve("en/hostile/chart-hemicycle.svg").toFile());

        assertThat(roots).containsExactly("feed", "svg", "urlset");
        assertThat(chart.getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo("<b id=\"x1\">Müller & \"Söhne\"</b>");
    }

    @Test
    void everyPageHasAStrictPolicyAndNoInlineScriptOrStyle() {
        for (var file : Gallery.files(Gallery.edgeCases(), ".html")) {
            var page = Gallery.page(file);

            assertThat(page.select("meta[http-equiv=Content-Security-Policy]").attr("content"))
                    .startsWith("default-src 'none';")
                    .doesNotContain("unsafe", "http", "*");
            assertThat(page.select("script:not([src]), style, [style], [src*=//], link[rel=stylesheet][href*=//]"))
                    .as(file.toString())
                    .isEmpty();
        }
    }
}
