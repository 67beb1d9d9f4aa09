package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.ScalingTrace;
import org.seatproof.site.chart.Coordinates;

/**
 * The search for the divisors, pass by pass, and the transfers that finish it.
 *
 * @param end the seats after the transfers; null if there are none, or the election is too large for matrices
 * @param tied whether the result has a tie among lists, so that the search arrives at only one of several
 * @param exchanges what leads from there to the seats as drawn
 */
public record TraceView(
        List<Pass> passes,
        List<ChainView> transfers,
        @Nullable TraceMatrix end,
        boolean tied,
        List<ChainView> exchanges) {

    /** With more districts × parties than this, the passes are told without their matrices. */
    private static final int MOST_CELLS = 1000;

    /**
     * One pass of alternating scaling.
     *
     * @param off those on the other side whose totals are then wrong, with their excess
     * @param misplaced the seats that are still in the wrong place
     * @param bar that number's length, in per cent of the greatest
     * @param onTie whether some quotient could be rounded the other way
     * @param matrix null where the election is too large
     */
    public record Pass(
            ScalingTrace.Side fitted,
            List<Setting> divisors,
            List<SeatAmount> off,
            int misplaced,
            String bar,
            boolean onTie,
            @Nullable TraceMatrix matrix) {}

    /** A divisor as one pass sets it. */
    public record Setting(NamedLink of, BigDecimal divisor) {}

    static TraceView of(ScalingTrace trace, IndexedResult context) {
        var districts = trace.districts().stream().map(context.districts()::get).toList();
        var parties = trace.parties().stream().map(context.parties()::get).toList();
        int most = trace.passes().stream().mapToInt(TraceView::misplaced).max().orElse(0);
        var matrices = districts.size() * parties.size() <= MOST_CELLS ? new TraceMatrices(trace, context) : null;
        var passes = new ArrayList<Pass>();
        for (var pass : trace.passes()) {
            var fitted = pass.fitted() == ScalingTrace.Side.DISTRICTS ? districts : parties;
            var others = pass.fitted() == ScalingTrace.Side.DISTRICTS ? parties : districts;
            passes.add(new Pass(
                    pass.fitted(),
                    IntStream.range(0, fitted.size())
                            .mapToObj(i ->
                                    new Setting(fitted.get(i), pass.divisors().get(i)))
                            .toList(),
                    IntStream.range(0, others.size())
                            .filter(i -> pass.off().get(i) != 0)
                            .mapToObj(i ->
                                    new SeatAmount(others.get(i), pass.off().get(i)))
                            .toList(),
                    misplaced(pass),
                    Coordinates.bar(misplaced(pass), most),
                    !pass.tied().isEmpty(),
                    matrices == null ? null : matrices.after(pass)));
        }
        return new TraceView(
                passes,
                ChainView.of(trace.transfers(), context),
                matrices == null || trace.transfers().isEmpty() ? null : matrices.afterTransfers(),
                context.result().cells().stream().anyMatch(list -> list.tie() != null),
                ChainView.of(trace.exchanges(), context));
    }

    private static int misplaced(ScalingTrace.Pass pass) {
        return pass.off().stream().mapToInt(off -> Math.max(0, off)).sum();
    }
}
