package org.seatproof.site.place;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Keywords;
import org.seatproof.site.chart.Colors;
import org.seatproof.site.view.NamedLink;

/**
 * One figure for every municipality, as a table and a map.
 *
 * @param party whose share is shown; null for the other subjects
 * @param legend the paints that the rows have
 */
public record MunicipalityTable(
        Subject subject, @Nullable NamedLink party, String href, List<Row> rows, List<LegendEntry> legend) {
    private static final String NEUTRAL = "#14569c";
    private static final String STRONG = "0.8";
    private static final int MAX_CLASSES = 6;

    public enum Subject {
        STRONGEST,
        SHARE,
        TURNOUT,
        COUNTED
    }

    public record Paint(String color, String opacity) {
        static final Paint NONE = new Paint("none", "1");
        static final Paint LEVEL = new Paint(Colors.NO_PARTY, "0.5");
        /** The templates draw a hatching for it, which no party's colour can be taken for. */
        static final Paint UNCOUNTED = new Paint("url(#uncounted)", "1");
    }

    /** A municipality, with the path of its border if it has an outline. */
    public record Row(
            NamedLink tag,
            NamedLink district,
            MunicipalityFigure figure,
            Paint paint,
            @Nullable String path) {}

    /** What a paint stands for. */
    public sealed interface LegendEntry {
        Paint paint();

        record OfParty(Paint paint, NamedLink party) implements LegendEntry {}

        /** Several lists with equal votes are the strongest. */
        record Level(Paint paint) implements LegendEntry {}

        /** Printed percentages from {@code from} to just below {@code to}. */
        record Range(Paint paint, int from, int to, boolean includesEnd) implements LegendEntry {}

        /** Places without a percentage or a strongest list. */
        record Plain(Paint paint, MunicipalityFigure figure) implements LegendEntry {}
    }

    static MunicipalityTable of(
            Subject subject,
            @Nullable NamedLink party,
            List<LocatedMunicipality> places,
            Function<LocatedMunicipality, MunicipalityFigure> figureOf) {
        var figures = places.stream().map(figureOf).toList();
        var ranges = ranges(figures, party == null ? NEUTRAL : party.color());
        var legend = new ArrayList<LegendEntry>(ranges);
        var rows = new ArrayList<Row>();
        for (int i = 0; i < places.size(); i++) {
            var municipality = places.get(i);
            var entry = entryFor(figures.get(i), ranges);
            if (municipality.shape() != null && !legend.contains(entry)) {
                legend.add(entry);
            }
            rows.add(new Row(
                    municipality.tag(),
                    municipality.districtTag(),
                    figures.get(i),
                    entry.paint(),
                    municipality.shape() == null ? null : municipality.shape().path()));
        }
        legend.sort(Comparator.comparing(
                entry -> entry instanceof LegendEntry.Plain || entry instanceof LegendEntry.Level));
        var name = party != null
                ? "-party-" + party.slug()
                : subject == Subject.STRONGEST ? "" : "-" + Keywords.of(subject);
        return new MunicipalityTable(subject, party, "municipalities" + name + ".html", rows, legend);
    }

    private static LegendEntry entryFor(MunicipalityFigure figure, List<LegendEntry.Range> ranges) {
        if (figure instanceof MunicipalityFigure.Percentage share) {
            return ranges.stream()
                    .filter(range -> share.percent().intValue() < range.to())
                    .findFirst()
                    .orElse(ranges.get(ranges.size() - 1));
        } else if (figure instanceof MunicipalityFigure.Strongest strongest) {
            var first = strongest.parties().get(0);
            return strongest.parties().size() > 1
                    ? new LegendEntry.Level(Paint.LEVEL)
                    : new LegendEntry.OfParty(new Paint(first.color(), STRONG), first);
        } else if (figure instanceof MunicipalityFigure.Uncounted) {
            return new LegendEntry.Plain(Paint.UNCOUNTED, new MunicipalityFigure.Uncounted(null));
        }
        return new LegendEntry.Plain(
                figure instanceof MunicipalityFigure.Counted ? new Paint(NEUTRAL, STRONG) : Paint.NONE, figure);
    }

    /** The narrowest round steps of which a few cover all percentages. The last one below 100 includes that. */
    private static List<LegendEntry.Range> ranges(List<MunicipalityFigure> figures, String color) {
        var span = figures.stream()
                .flatMap(figure -> figure instanceof MunicipalityFigure.Percentage share
                        ? Stream.of(share.percent())
                        : Stream.empty())
                .mapToInt(percent -> Math.min(99, percent.intValue()))
                .summaryStatistics();
        if (span.getCount() == 0) {
            return List.of();
        }
        int step = IntStream.of(1, 2, 5, 10)
                .filter(width -> span.getMax() / width - span.getMin() / width < MAX_CLASSES)
                .findFirst()
                .orElse(20);
        int first = span.getMin() / step;
        int count = span.getMax() / step - first + 1;
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    var opacity = BigDecimal.valueOf(count == 1 ? 60 : 12 + 88L * i / (count - 1), 2);
                    int to = (first + i + 1) * step;
                    return new LegendEntry.Range(new Paint(color, opacity.toPlainString()), to - step, to, to == 100);
                })
                .toList();
    }
}
