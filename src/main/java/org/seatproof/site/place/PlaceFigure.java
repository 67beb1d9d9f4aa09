package org.seatproof.site.place;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.NamedLink;

/** What a page, a map or a table says of one municipality. */
public sealed interface PlaceFigure {
    /** Still to come; the electorate is null where it is not given. */
    record Uncounted(@Nullable Long electorate) implements PlaceFigure {}

    /** Said only where nothing but the progress of the count is shown. */
    record Counted() implements PlaceFigure {}

    /** Counted, and no list has a vote. */
    record NoVotes() implements PlaceFigure {}

    /** The party does not stand here. */
    record NoList() implements PlaceFigure {}

    /** Counted, but without the figures for a turnout. */
    record NotGiven() implements PlaceFigure {}

    /** The list with the most votes, or several with equal votes. */
    record Strongest(List<NamedLink> parties, BigDecimal percent) implements PlaceFigure {}

    /** A party's share of the votes, or the turnout. */
    record Percentage(BigDecimal percent) implements PlaceFigure {}

    static PlaceFigure progress(Place place) {
        return place.figures().counted()
                ? new Counted()
                : new Uncounted(place.figures().ballots().electorate());
    }

    static PlaceFigure strongest(Place place, List<NamedLink> parties) {
        if (!place.figures().counted()) {
            return progress(place);
        }
        var strongest = place.strongest(parties);
        return strongest.isEmpty()
                ? new NoVotes()
                : new Strongest(strongest, place.share(strongest.get(0).id()));
    }

    static PlaceFigure share(Place place, String party) {
        if (!place.figures().counted()) {
            return progress(place);
        }
        if (!place.figures().votes().containsKey(party)) {
            return new NoList();
        }
        return place.allVotes() == 0 ? new NoVotes() : new Percentage(place.share(party));
    }

    static PlaceFigure turnout(Place place) {
        if (!place.figures().counted()) {
            return progress(place);
        }
        var turnout = place.turnout();
        return turnout == null ? new NotGiven() : new Percentage(turnout.percent());
    }
}
