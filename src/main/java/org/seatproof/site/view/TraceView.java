package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.explain.Trace;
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
    public record Pass(Trace.Side fitted, List<Setting> divisors, List<Amount> off, int misplaced, String bar) {}

    /** A divisor as one pass sets it. */
    public record Setting(Tag of, BigDecimal divisor) {}

    static TraceView of(Trace trace, Context context) {
        var districts = trace.districts().stream().map(context.districts()::get).toList();
        var parties = trace.parties().stream().map(context.parties()::get).toList();
        int most = trace.passes().stream().mapToInt(TraceView::misplaced).max().orElse(0);
        var passes = new ArrayList<Pass>();
        for (var pass : trace.passes()) {
            var fitted = pass.fitted() == Trace.Side.DISTRICTS ? districts : parties;
            var others = pass.fitted() == Trace.Side.DISTRICTS ? parties : districts;
            passes.add(new Pass(
                    pass.fitted(),
                    IntStream.range(0, fitted.size())
                            .mapToObj(i ->
                                    new Setting(fitted.get(i), pass.divisors().get(i)))
                            .toList(),
                    IntStream.range(0, others.size())
                            .filter(i -> pass.off().get(i) != 0)
                            .mapToObj(i -> new Amount(others.get(i), pass.off().get(i)))
                            .toList(),
                    misplaced(pass),
                    Coordinates.bar(misplaced(pass), most)));
        }
        return new TraceView(passes, ChainView.of(trace.transfers(), context));
    }

    private static int misplaced(Trace.Pass pass) {
        return pass.off().stream().mapToInt(off -> Math.max(0, off)).sum();
    }
}
