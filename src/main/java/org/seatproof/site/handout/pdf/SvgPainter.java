package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSColor;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/**
 * Draws the little of SVG that the handouts' charts need: filled rectangles, circles and centred text. The library's
 * own SVG module would bring a dozen jars, and the system's fonts.
 */
final class SvgPainter {
    private static final Pattern SPACES = Pattern.compile("[ ,]+");
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");
    private static final String REMEDY =
            "A drawing in a handout may have rect, circle and text, with plain numbers and a fill such as #14569c.";

    private final RenderingContext context;
    private final PdfBoxOutputDevice device;
    private final CalculatedStyle style;
    private final double left;
    private final double top;
    private final double scale;

    SvgPainter(
            RenderingContext context,
            PdfBoxOutputDevice device,
            CalculatedStyle style,
            double left,
            double top,
            double scale) {
        this.context = context;
        this.device = device;
        this.style = style;
        this.left = left;
        this.top = top;
        this.scale = scale;
    }

    void draw(Element svg) {
        for (var node = svg.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element shape) {
                device.setColor(fill(shape));
                switch (shape.getTagName()) {
                    case "rect" -> device.fill(rectangle(shape));
                    case "circle" -> device.fill(circle(shape));
                    case "text" -> write(shape);
                    default ->
                        throw new UnprintableContent("a handout cannot draw <" + shape.getTagName() + ">", REMEDY);
                }
            }
        }
    }

    private Shape rectangle(Element rect) {
        return new Rectangle2D.Double(
                left + length(rect, "x"), top + length(rect, "y"), length(rect, "width"), length(rect, "height"));
    }

    private Shape circle(Element circle) {
        double radius = length(circle, "r");
        return new Ellipse2D.Double(
                left + length(circle, "cx") - radius, top + length(circle, "cy") - radius, 2 * radius, 2 * radius);
    }

    private void write(Element text) {
        var face = new FontSpecification();
        face.families = style.getFont(context).families;
        face.size = (float) length(text, "font-size");
        face.fontWeight = text.getAttribute("font-weight").equals("bold") ? IdentValue.BOLD : IdentValue.NORMAL;
        face.fontStyle = IdentValue.NORMAL;
        face.variant = IdentValue.NORMAL;
        var words = text.getTextContent();
        if (text.hasAttribute("data-most-width")) {
            face.size *= (float) Math.min(1, length(text, "data-most-width") / width(words, face));
        }
        double width = width(words, face);
        double before = switch (text.getAttribute("text-anchor")) {
            case "middle" -> width / 2;
            case "end" -> width;
            default -> 0;
        };
        device.setFont(context.getFont(face));
        // The library thickens or slants the letters if the text before them was bold or italic.
        ((com.openhtmltopdf.render.AbstractOutputDevice) device).setFontSpecification(face);
        device.drawString(words, (float) (left + length(text, "x") - before), (float) (top + length(text, "y")), null);
    }

    private double width(String words, FontSpecification face) {
        return context.getTextRenderer().getWidth(context.getFontContext(), context.getFont(face), words);
    }

    /** Without a fill of its own, a shape has the colour of the text. */
    private FSColor fill(Element shape) {
        var fill = shape.getAttribute("fill");
        if (fill.isEmpty() || fill.equals("currentColor")) {
            return style.getColor();
        } else if (COLOR.matcher(fill).matches()) {
            return new FSRGBColor(Integer.parseInt(fill.substring(1), 16));
        }
        throw new UnprintableContent("a handout cannot draw the fill \"" + fill + "\"", REMEDY);
    }

    private double length(Element shape, String attribute) {
        return shape.hasAttribute(attribute) ? scale * number(shape, attribute, shape.getAttribute(attribute)) : 0;
    }

    static double[] numbers(Element shape, String attribute, int count) {
        var words = SPACES.split(shape.getAttribute(attribute).strip(), -1);
        var numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(shape, attribute, i < words.length ? words[i] : "");
        }
        return numbers;
    }

    private static double number(Element shape, String attribute, String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw new UnprintableContent(
                    "<" + shape.getTagName() + "> has " + attribute + "=\"" + shape.getAttribute(attribute) + "\"",
                    REMEDY);
        }
    }
}
