package org.seatproof.site;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.seatproof.Elections;
import org.seatproof.base.SourceFile;
import org.seatproof.explain.Explain;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.ElectionInputs;

/** One election's documents, rendered in memory. */
record Rendered(Map<String, String> byPath) {

    static SiteSettings english(Map<String, String> templates, SiteSettings.OwnPage... pages) {
        var files = new HashMap<String, SourceFile>();
        templates.forEach((path, text) -> files.put(path, new SourceFile(path, text.getBytes(StandardCharsets.UTF_8))));
        return SiteSettings.DEFAULT.with(copy -> {
            copy.languages = List.of("en");
            copy.pages = List.of(pages);
            copy.templates = files;
        });
    }

    static Rendered of(SiteRenderer site, Elections builder) {
        var proved = builder.proved();
        var election = InMemory.election(site, new ElectionInputs(proved, Explain.of(proved), null, List.of(), null));
        return new Rendered(Stream.concat(
                        election.documents().stream(), site.shared(List.of(election.summary())).stream())
                .collect(Collectors.toMap(Document::path, file -> new String(file.bytes(), StandardCharsets.UTF_8))));
    }

    org.jsoup.nodes.Document page(String path) {
        return Jsoup.parse(byPath.get(path));
    }
}
