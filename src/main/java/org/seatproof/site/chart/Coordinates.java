package org.seatproof.site.chart;

/** Writes lengths for SVG. */
public final class Coordinates {
    private Coordinates() {}

    /** To one decimal, which is finer than a pixel at the charts' sizes. */
    public static String of(double length) {
        long tenths = Math.round(Math.abs(length) * 10);
        var sign = length < 0 && tenths > 0 ? "-" : "";
        return tenths % 10 == 0 ? sign + tenths / 10 : sign + tenths / 10 + "." + tenths % 10;
    }

    /** A bar's length in per cent of the longest. */
    public static String bar(double value, double longest) {
        return of(longest > 0 ? 100 * value / longest : 0);
    }
}
