package org.seatproof.site.chart.png;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A white picture on which outlines are filled with smooth edges. */
final class PixelCanvas {
    /** A row's coverage is exact across, and sampled on so many lines down. */
    private static final int LINES_PER_ROW = 4;

    private final int width;
    private final int height;
    private final byte[] rgb;

    private record Edge(double x0, double y0, double x1, double y1) {}

    private record Crossing(double x, int winding) {}

    PixelCanvas(int width, int height) {
        this.width = width;
        this.height = height;
        rgb = new byte[3 * width * height];
        Arrays.fill(rgb, (byte) 0xff);
    }

    /** Fills an outline of straight lines by the non-zero rule. The colour is {@code 0xrrggbb}. */
    void fill(PathIterator outline, int color) {
        var edges = edges(outline);
        var ys = edges.stream().mapToDouble(Edge::y0).summaryStatistics();
        var xs = edges.stream().mapToDouble(Edge::x0).summaryStatistics();
        int left = (int) Math.max(0, xs.getMin());
        int right = (int) Math.min(width, Math.ceil(xs.getMax()));
        var coverage = new double[width + 1];
        for (int y = (int) Math.max(0, ys.getMin()); y < Math.min(height, ys.getMax()); y++) {
            for (int line = 0; line < LINES_PER_ROW; line++) {
                cover(coverage, edges, y + (line + 0.5) / LINES_PER_ROW);
            }
            for (int x = left; x < right; x++) {
                blend(x, y, color, coverage[x] / LINES_PER_ROW);
                coverage[x] = 0;
            }
        }
    }

    byte[] png() {
        return PngEncoder.encode(width, height, rgb);
    }

    private static List<Edge> edges(PathIterator outline) {
        var edges = new ArrayList<Edge>();
        double[] start = {0, 0};
        double[] last = start;
        for (; !outline.isDone(); outline.next()) {
            var next = new double[6];
            int segment = outline.currentSegment(next);
            if (segment == PathIterator.SEG_MOVETO) {
                start = next;
            } else {
                next = segment == PathIterator.SEG_CLOSE ? start : next;
                edges.add(new Edge(last[0], last[1], next[0], next[1]));
            }
            last = next;
        }
        return edges;
    }

    private void cover(double[] coverage, List<Edge> edges, double y) {
        var crossings = new ArrayList<Crossing>();
        for (var edge : edges) {
            if ((edge.y0() <= y) != (edge.y1() <= y)) {
                double x = edge.x0() + (y - edge.y0()) * (edge.x1() - edge.x0()) / (edge.y1() - edge.y0());
                crossings.add(new Crossing(Math.max(0, Math.min(width, x)), edge.y0() <= y ? 1 : -1));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::x));
        int winding = 0;
        for (int i = 0; i + 1 < crossings.size(); i++) {
            winding += crossings.get(i).winding();
            double from = crossings.get(i).x();
            double to = crossings.get(i + 1).x();
            for (int x = (int) from; winding != 0 && x < to; x++) {
                coverage[x] += Math.min(to, x + 1) - Math.max(from, x);
            }
        }
    }

    private void blend(int x, int y, int color, double opacity) {
        for (int channel = 0; opacity > 0 && channel < 3; channel++) {
            int at = 3 * (y * width + x) + channel;
            int paint = (color >> (16 - 8 * channel)) & 0xff;
            rgb[at] = (byte) Math.round((rgb[at] & 0xff) * (1 - opacity) + paint * opacity);
        }
    }
}
