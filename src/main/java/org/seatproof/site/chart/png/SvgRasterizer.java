package org.seatproof.site.chart.png;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Draws the {@code rect}, {@code circle} and {@code text} elements of an SVG of 1200 × 630, each in its own
 * {@code fill}. A {@code g} may move its children by {@code data-x} and {@code data-y}, and a text shrinks to stay
 * within its {@code data-width}. A text that the font cannot set is left out.
 */
public final class SvgRasterizer {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 630;

    private final Graphics2D canvas;

    private SvgRasterizer(Graphics2D canvas) {
        this.canvas = canvas;
    }

    /** Throws an IllegalArgumentException if an attribute is not a plain number or a colour {@code #rrggbb}. */
    public static byte[] png(String svg) {
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        var canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, WIDTH, HEIGHT);
        new SvgRasterizer(canvas).draw(Jsoup.parse(svg, Parser.xmlParser()), new AffineTransform());
        var png = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private void draw(Element element, AffineTransform place) {
        switch (element.tagName()) {
            case "rect" ->
                fill(
                        element,
                        place,
                        new Rectangle2D.Double(
                                number(element, "x"),
                                number(element, "y"),
                                number(element, "width"),
                                number(element, "height")));
            case "circle" -> {
                double radius = number(element, "r");
                fill(
                        element,
                        place,
                        new Ellipse2D.Double(
                                number(element, "cx") - radius,
                                number(element, "cy") - radius,
                                2 * radius,
                                2 * radius));
            }
            case "text" -> TextOutlines.of(element.text()).ifPresent(line -> write(element, place, line));
            default -> {
                var inner = new AffineTransform(place);
                inner.translate(number(element, "data-x"), number(element, "data-y"));
                element.children().forEach(child -> draw(child, inner));
            }
        }
    }

    private void fill(Element element, AffineTransform place, Shape shape) {
        canvas.setColor(Color.decode(matching(element, "fill", "#\\p{XDigit}{6}")));
        canvas.fill(place.createTransformedShape(shape));
    }

    private void write(Element text, AffineTransform place, TextOutlines.Line line) {
        double room = text.hasAttr("data-width") ? number(text, "data-width") : WIDTH;
        double size = Math.min(number(text, "font-size"), room / line.width());
        double before = switch (text.attr("text-anchor")) {
            case "middle" -> 0.5;
            case "end" -> 1;
            default -> 0;
        };
        var set = new AffineTransform(place);
        set.translate(number(text, "x") - before * size * line.width(), number(text, "y"));
        set.scale(size, size);
        fill(text, set, line.outline());
    }

    private static double number(Element element, String attribute) {
        return element.hasAttr(attribute)
                ? Double.parseDouble(matching(element, attribute, "-?\\d{1,5}(\\.\\d+)?"))
                : 0;
    }

    private static String matching(Element element, String attribute, String pattern) {
        var value = element.attr(attribute);
        if (!value.matches(pattern)) {
            throw new IllegalArgumentException(
                    attribute + "=\"" + value + "\" of a " + element.tagName() + " cannot be drawn");
        }
        return value;
    }
}
