package org.seatproof.site.handout;

import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.*;
import java.util.stream.IntStream;
import org.seatproof.Elections;
import org.seatproof.election.*;
import org.seatproof.election.Attachment;
import org.seatproof.election.Publisher;
import org.seatproof.explain.Explain;
import org.seatproof.site.*;
import org.seatproof.site.Assembly;
import org.seatproof.site.Counted;
import org.seatproof.site.Deferred;
import org.seatproof.site.Dossier;
import org.seatproof.site.page.*;
import org.seatproof.site.page.ElectionPages;
import org.seatproof.site.page.Frame;
import org.seatproof.site.render.*;
import org.seatproof.site.render.Assets;
import org.seatproof.site.render.Language;
import org.seatproof.site.render.Templates;
import org.seatproof.site.render.Theme;
import org.seatproof.site.view.*;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;

/** Makes an election's handouts without its pages. */
final class Printing {
    static final String CHECKSUM = "0123456789abcdef".repeat(4);
    static final String MARKUP = "<b>Müller & \"Söhne\"</b>";

    private static final Templates TEMPLATES = templates(Publisher.DEFAULT);

    private Printing() {}

    static Counted counted(Elections election) {
        return new Counted(election.build(), election.result());
    }

    /** 26 districts and 20 parties, with names that are long, unbroken or full of markup. */
    static Counted wide() {
        var districts = IntStream.rangeClosed(1, 26)
                .mapToObj(n -> n == 1 ? "North & <i>South</i>" : "Upper Lakeside Valley with the Islands " + n)
                .toArray(String[]::new);
        var parties = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> n == 1 ? MARKUP : n == 2 ? "W".repeat(40) : "Union of Independent Citizens " + n)
                .toArray(String[]::new);
        return counted(Elections.plausible(5, 26, 20, 200)
                .districts(districts)
                .parties(parties)
                .candidates(districts[0], MARKUP, 900, 800, 700));
    }

    static Publisher publisher(String language, Map<String, String> templates) {
        var files = new TreeMap<String, Attachment>();
        templates.forEach((path, text) -> files.put(path, new Attachment(path, text.getBytes(StandardCharsets.UTF_8))));
        return new Publisher(null, List.of(language), "https://example.org/", null, null, null, null, List.of(), files);
    }

    /** By file name, without {@code .pdf}. */
    static Map<String, Deferred> handouts(Counted counted, String language) {
        return handouts(counted, publisher(language, Map.of()));
    }

    static Map<String, Deferred> handouts(Counted counted, Publisher publisher) {
        var site = new Frame.SiteView(null, publisher.baseUrl(), null, List.of(), true);
        var templates = publisher.templates().isEmpty() ? TEMPLATES : templates(publisher);
        var byName = new LinkedHashMap<String, Deferred>();
        new Handouts(templates, site, publisher)
                .of("test", subject(counted))
                .forEach(handout -> byName.put(handout.path().replaceAll(".*/|\\.pdf", ""), handout));
        return byName;
    }

    static Pdf read(Map<String, Deferred> handouts, String name) {
        return Pdf.of(handouts.get(name).bytes().get());
    }

    static Dossier dossier(Counted counted) {
        var facts = Explain.of(counted.election(), counted.result());
        return new Dossier(counted.election(), counted.result(), facts, null, List.of(), null);
    }

    static ElectionPages.Subject subject(Counted counted) {
        var overview = Overview.of(new Assembly(counted.election(), List.of(counted)), null, null);
        var input = new ElectionPages.Download("test.yaml", "input/test.yaml", true, 1, CHECKSUM);
        return new ElectionPages.Subject(overview, ElectionView.of(dossier(counted), overview), List.of(input));
    }

    static Language language(String code) {
        return TEMPLATES.language(code);
    }

    private static Templates templates(Publisher publisher) {
        var theme = new Theme(publisher.templates());
        return new Templates(theme, new Assets(theme, publisher));
    }
}
