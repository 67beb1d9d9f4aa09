package org.seatproof.site;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.seatproof.Elections;
import org.seatproof.election.Attachment;
import org.seatproof.election.Publisher;
import org.seatproof.explain.Explain;

/** One election's documents, rendered in memory. */
record Rendered(Map<String, String> byPath) {

    static Publisher english(Map<String, String> templates, Publisher.OwnPage... pages) {
        var files = new HashMap<String, Attachment>();
        templates.forEach((path, text) -> files.put(path, new Attachment(path, text.getBytes(StandardCharsets.UTF_8))));
        return new Publisher(null, List.of("en"), null, null, null, null, null, List.of(pages), files);
    }

    static Rendered of(Site site, Elections builder) {
        var election = builder.build();
        var result = builder.result();
        var edition = site.election(new Dossier(election, result, Explain.of(election, result), null, List.of(), null));
        return new Rendered(Stream.concat(
                        edition.documents().stream(), site.shared(List.of(edition.summary())).stream())
                .collect(Collectors.toMap(Document::path, file -> new String(file.bytes(), StandardCharsets.UTF_8))));
    }

    org.jsoup.nodes.Document page(String path) {
        return Jsoup.parse(byPath.get(path));
    }
}
