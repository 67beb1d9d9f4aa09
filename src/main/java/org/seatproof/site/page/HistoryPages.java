package org.seatproof.site.page;

import java.util.List;
import java.util.stream.Stream;
import org.seatproof.election.ElectionInfo;
import org.seatproof.site.download.HistoryTable;
import org.seatproof.site.view.HistoryPoint;
import org.seatproof.site.view.HistoryView;

/** Adds the body's history, once there are two complete elections to show. A study has none, as nobody held its seats. */
public final class HistoryPages {
    /** The templates' variable, which is missing without a history. */
    record Variables(HistoryView overTime) {}

    private HistoryPages() {}

    public static SitePart of(ElectionContext context) {
        var previous = context.previous();
        if (previous == null
                || previous.history().isEmpty()
                || context.overview().about().kind() == ElectionInfo.Kind.WHAT_IF) {
            return SitePart.NONE;
        }
        var points = Stream.concat(HistoryPoint.of(context.body()).stream(), previous.history().stream())
                .toList();
        if (points.size() < 2 || context.overview().status() == ElectionInfo.Status.UPCOMING) {
            return SitePart.NONE;
        }
        var history = HistoryView.of(points);
        return new SitePart(
                List.of(
                        Page.of("history"),
                        Page.of("embed-history"),
                        new Page("chart-history", "chart-history.svg", null)),
                HistoryTable.of(history),
                new Variables(history));
    }
}
