package org.seatproof.site.handout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.chart.Hemicycle;
import org.seatproof.site.view.Chamber;

/**
 * The hemicycle as it is drawn on paper. Every other group has rings for dots, so that neighbours still differ on a
 * grey photocopy. Where there are too many seats for dots, the groups make one bar.
 */
record PrintedHemicycle(List<PrintedGroup> groups) {
    private static final BigDecimal RING_HOLE = new BigDecimal("0.45");
    private static final BigDecimal OPEN_SEAT_HOLE = new BigDecimal("0.85");
    private static final BigDecimal LABEL_BASELINE = BigDecimal.valueOf(8);
    private static final int BAR_LEFT = 60;
    private static final int BAR_WIDTH = 600;

    /**
     * One group of seats.
     *
     * @param hole the radius of the white middle of its dots; null for full dots
     * @param bar null where it is drawn as dots
     * @param label where its number of seats goes; null if there is no room
     */
    record PrintedGroup(
            Chamber.Group group,
            @Nullable String hole,
            @Nullable Bar bar,
            Hemicycle.@Nullable Spot label) {}

    record Bar(String left, String width) {}

    static PrintedHemicycle of(Chamber chamber) {
        var radius = new BigDecimal(chamber.dotRadius());
        var groups = new ArrayList<PrintedGroup>();
        int before = 0;
        for (var group : chamber.groups()) {
            var label = group.wedge().label();
            if (group.wedge().sector() == null) {
                boolean rings = group.open() || groups.size() % 2 == 1;
                var hole = rings ? plain(radius.multiply(group.open() ? OPEN_SEAT_HOLE : RING_HOLE)) : null;
                groups.add(new PrintedGroup(group, hole, null, label == null ? null : onBaseline(label)));
            } else {
                double seatWidth = (double) BAR_WIDTH / chamber.size();
                double left = BAR_LEFT + before * seatWidth;
                double width = group.seats() * seatWidth;
                var above = label == null ? null : new Hemicycle.Spot(plain(left + width / 2), "98");
                groups.add(new PrintedGroup(group, null, new Bar(plain(left), plain(width)), above));
            }
            before += group.seats();
        }
        return new PrintedHemicycle(groups);
    }

    private static Hemicycle.Spot onBaseline(Hemicycle.Spot middle) {
        return new Hemicycle.Spot(middle.x(), plain(new BigDecimal(middle.y()).add(LABEL_BASELINE)));
    }

    private static String plain(double coordinate) {
        return plain(BigDecimal.valueOf(coordinate).setScale(2, RoundingMode.HALF_UP));
    }

    private static String plain(BigDecimal coordinate) {
        return coordinate.stripTrailingZeros().toPlainString();
    }
}
