package org.seatproof.site.markdown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Text;
import org.seatproof.settings.SiteSettings;

/** A doubt for each of the office's texts that holds a picture, a film or a frame, since no page shows those. */
public final class LeftOutMedia {
    private LeftOutMedia() {}

    /** Each is located by its key in the election's file. */
    public static List<Problem> in(ElectionInfo about) {
        return Stream.of(
                        in(about.introduction(), "introduction", Location.ofKeys("introduction")),
                        in(about.notes(), "notes", Location.ofKeys("notes")),
                        in(about.appeal(), "appeal", Location.ofKeys("appeal")))
                .flatMap(Optional::stream)
                .toList();
    }

    public static List<Problem> in(SiteSettings settings) {
        var ofPages = settings.pages().stream()
                .map(page -> in(page.markdown(), page.id(), Location.of("pages/" + page.id() + ".md")));
        return Stream.concat(Stream.of(in(settings.imprint(), "imprint", Location.of("site.yaml"))), ofPages)
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Problem> in(@Nullable Text markdown, String name, Location at) {
        return Stream.ofNullable(markdown)
                .flatMap(text -> text.byLanguage().values().stream())
                .filter(Markdown::hasMedia)
                .findFirst()
                .map(unused -> Problem.doubt(
                        at,
                        English.quoted(name) + " has a picture, a film or a frame, which the pages leave out",
                        "Link to it instead. Of a picture, only the description is shown.",
                        Acceptance.token("media-left-out", name)));
    }
}
