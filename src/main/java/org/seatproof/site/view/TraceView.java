package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.explain.ScalingTrace;
import org.seatproof.site.chart.Coordinates;

/** The search for the divisors, pass by pass, and the transfers that finish it. */
public record TraceView(List<Pass> passes, List<ChainView> transfers) {

    /**
     * One pass of alternating scaling.
     *
     * @param off those on the other side whose totals are then wrong, with their excess
     * @param misplaced the seats that are still in the wrong place
     * @param bar that number's length, in per cent of the greatest
     */
    public record Pass(
            ScalingTrace.Side fitted, List<Setting> divisors, List<SeatAmount> off, int misplaced, String bar) {}

    /** A divisor as one pass sets it. */
    public record Setting(NamedLink of, BigDecimal divisor) {}

    static TraceView of(ScalingTrace trace, IndexedResult context) {
        var districts = trace.districts().stream().map(context.districts()::get).toList();
        var parties = trace.parties().stream().map(context.parties()::get).toList();
        int most = trace.passes().stream().mapToInt(TraceView::misplaced).max().orElse(0);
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
                    Coordinates.bar(misplaced(pass), most)));
        }
        return new TraceView(passes, ChainView.of(trace.transfers(), context));
    }

    private static int misplaced(ScalingTrace.Pass pass) {
        return pass.off().stream().mapToInt(off -> Math.max(0, off)).sum();
    }
}
