package org.seatproof.site.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.seatproof.election.Publisher;
import org.seatproof.explain.Explain;
import org.seatproof.publish.Publication;
import org.seatproof.site.Counted;
import org.seatproof.site.Document;
import org.seatproof.site.Dossier;
import org.seatproof.site.Site;
import org.seatproof.site.Summary;

/** Publishes elections as a site, without handouts and without input files. */
public final class SpecimenSite {
    private SpecimenSite() {}

    public static void publish(Path folder, List<String> languages, Collection<Counted> elections) throws IOException {
        var site = new Site(new Publisher(null, languages, null, null, null, null, null, List.of(), Map.of()), false);
        var documents = new ArrayList<Document>();
        var summaries = new ArrayList<Summary>();
        for (var counted : elections) {
            var facts = Explain.of(counted.election(), counted.result());
            var edition =
                    site.election(new Dossier(counted.election(), counted.result(), facts, null, List.of(), null));
            documents.addAll(edition.documents());
            summaries.add(edition.summary());
        }
        documents.addAll(site.shared(summaries));
        try (var publication = Publication.open(folder, () -> {})) {
            for (var document : documents) {
                publication.put(document.path(), document.bytes());
            }
            publication.commit(false);
        }
    }
}
