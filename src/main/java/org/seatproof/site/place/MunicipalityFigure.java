package org.seatproof.site.place;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.NamedLink;

/** What a page, a map or a table says of one municipality. */
public sealed interface MunicipalityFigure {
    /** Still to come; the electorate is null where it is not given. */
    record Uncounted(@Nullable Long electorate) implements MunicipalityFigure {}

    /** Said only where nothing but the progress of the count is shown. */
    record Counted() implements MunicipalityFigure {}

    /** Counted, and no list has a vote. */
    record NoVotes() implements MunicipalityFigure {}

    /** The party does not stand here. */
    record NoList() implements MunicipalityFigure {}

    /** Counted, but without the figures for a turnout. */
    record NotGiven() implements MunicipalityFigure {}

    /** The list with the most votes, or several with equal votes. */
    record Strongest(List<NamedLink> parties, BigDecimal percent) implements MunicipalityFigure {}

    /** A party's share of the votes, or the turnout. */
    record Percentage(BigDecimal percent) implements MunicipalityFigure {}

    static MunicipalityFigure progress(LocatedMunicipality municipality) {
        return municipality.figures().counted()
                ? new Counted()
                : new Uncounted(municipality.figures().ballots().electorate());
    }

    static MunicipalityFigure strongest(LocatedMunicipality municipality, List<NamedLink> parties) {
        if (!municipality.figures().counted()) {
            return progress(municipality);
        }
        var strongest = municipality.strongest(parties);
        return strongest.isEmpty()
                ? new NoVotes()
                : new Strongest(strongest, municipality.share(strongest.get(0).id()));
    }

    static MunicipalityFigure share(LocatedMunicipality municipality, String party) {
        if (!municipality.figures().counted()) {
            return progress(municipality);
        }
        if (!municipality.figures().votes().containsKey(party)) {
            return new NoList();
        }
        return municipality.allVotes() == 0 ? new NoVotes() : new Percentage(municipality.share(party));
    }

    static MunicipalityFigure turnout(LocatedMunicipality municipality) {
        if (!municipality.figures().counted()) {
            return progress(municipality);
        }
        var turnout = municipality.turnout();
        return turnout == null ? new NotGiven() : new Percentage(turnout.percent());
    }
}
