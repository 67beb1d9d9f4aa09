package org.seatproof.site.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.cli.Builds;
import org.seatproof.input.Folder;
import org.w3c.dom.Element;
import tools.jackson.databind.json.JsonMapper;

class OpenDataTest {
    private static final String VOTES =
            "parties: [A, B]\ndistricts: [{id: North, seats: 3, votes: {A: 600, B: 400}}]\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Files.writeString(folder.resolve("site.yaml"), """
                languages: [fr]
                baseUrl: https://example.org/
                license: {name: CC0-1.0, url: "https://creativecommons.org/publicdomain/zero/1.0/"}
                catalog: {organisation: lakeside, publisher: Office, email: office@example.org, terms: by-ask}
                """);
        var elections = Files.createDirectory(folder.resolve("elections"));
        Files.writeString(elections.resolve("council.yaml"), Folder.HEAD.replace("Test", "A & <B>") + VOTES);
        Files.writeString(
                elections.resolve("made-up.yaml"), Folder.HEAD.replace("2026", "2030") + "kind: fictional\n" + VOTES);
        Builds.site(folder, folder.resolve("site"));
    }

    @Test
    void theIndexLeadsToEveryElectionsResultsNewestFirst() {
        var index = JsonMapper.shared().readTree(folder.resolve("site/data/index.json"));
        assertThat(index.findValuesAsString("id")).containsExactly("made-up", "council");
        assertThat(index.findValuesAsString("kind")).containsExactly("fictional", "real");
        assertThat(index.findValuesAsString("results"))
                .hasSize(2)
                .allMatch(path -> Files.exists(folder.resolve("site/data/" + path)));
    }

    @Test
    void theCatalogueHasTheRealElectionsWithAllThatIsMandatory() throws Exception {
        var datasets = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("site/catalog.rdf").toFile())
                .getElementsByTagName("dcat:Dataset");
        assertThat(datasets.getLength()).isOne();
        var dataset = (Element) datasets.item(0);
        assertThat(first(dataset, "dct:identifier").getTextContent()).isEqualTo("council@lakeside");
        assertThat(first(dataset, "dct:title").getTextContent()).isEqualTo("A & <B> (fictional)");
        assertThat(first(dataset, "dct:description").getAttribute("xml:lang")).isEqualTo("fr");
        assertThat(first(dataset, "foaf:name").getTextContent()).isEqualTo("Office");
        assertThat(first(dataset, "vcard:hasEmail").getAttribute("rdf:resource"))
                .isEqualTo("mailto:office@example.org");
        var files = dataset.getElementsByTagName("dcat:Distribution");
        assertThat(files.getLength()).isGreaterThan(4);
        for (int index = 0; index < files.getLength(); index++) {
            var file = (Element) files.item(index);
            var address = first(file, "dcat:accessURL").getAttribute("rdf:resource");
            assertThat(folder.resolve(address.replace("https://example.org", "site")))
                    .exists();
            assertThat(first(file, "dct:license").getAttribute("rdf:resource")).endsWith("/terms_by_ask");
            assertThat(first(file, "dcat:mediaType").getAttribute("rdf:resource"))
                    .doesNotEndWith("null");
            assertThat(List.of("dct:issued", "dct:format", "dct:rights")).allMatch(name -> first(file, name) != null);
        }
    }

    private static Element first(Element within, String name) {
        return (Element) within.getElementsByTagName(name).item(0);
    }
}
