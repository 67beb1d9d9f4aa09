package org.seatproof.site.chart;

import java.util.HexFormat;

/** Colours as {@code #rrggbb}, and their contrast as WCAG 2 defines it. */
public final class Colors {
    public static final String NO_PARTY = "#8a8f98";

    /** The style sheet's backgrounds with the least contrast to coloured text, in light mode and in dark mode. */
    public static final String DARKEST_PAPER = "#f0ecd8";

    public static final String LIGHTEST_NIGHT = "#372d12";

    private static final String BLACK = "#000000";
    private static final String WHITE = "#ffffff";
    private static final double READABLE = 4.6;

    private Colors() {}

    /** Black or white, whichever reads better on this background. */
    public static String textOn(String background) {
        return contrast(BLACK, background) > contrast(WHITE, background) ? BLACK : WHITE;
    }

    /** This colour, darkened or lightened just enough to be read as text on the background. */
    public static String readableOn(String color, String background) {
        var extreme = textOn(background);
        for (int percent = 0; percent < 100; percent += 2) {
            var mixed = mix(color, extreme, percent);
            if (contrast(mixed, background) >= READABLE) {
                return mixed;
            }
        }
        return extreme;
    }

    public static double contrast(String one, String other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** In the cube of red, green and blue, whose edges are 255 long. */
    static double distance(String one, String other) {
        int squares = 0;
        for (int i = 0; i < 3; i++) {
            int apart = channel(one, i) - channel(other, i);
            squares += apart * apart;
        }
        return Math.sqrt(squares);
    }

    private static String mix(String color, String other, int percent) {
        var mixed = new byte[3];
        for (int i = 0; i < 3; i++) {
            mixed[i] = (byte) ((channel(color, i) * (100 - percent) + channel(other, i) * percent) / 100);
        }
        return "#" + HexFormat.of().formatHex(mixed);
    }

    private static double luminance(String color) {
        return 0.2126 * linear(channel(color, 0))
                + 0.7152 * linear(channel(color, 1))
                + 0.0722 * linear(channel(color, 2));
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int channel(String color, int index) {
        return Integer.parseInt(color, 1 + 2 * index, 3 + 2 * index, 16);
    }
}
