package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.extend.*;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.pdfboxout.*;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Point;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An inline {@code <svg>} as a figure on the page. It is as wide as its style says, and keeps its proportions. */
final class SvgFigure implements PdfBoxReplacedElement {
    private final Element svg;
    private final int width;
    private final double[] view;
    private final Point location = new Point();

    /** Takes the place of the library's factory, which would drop drawings and load images. */
    static final class Factory implements ReplacedElementFactory {
        @Override
        public boolean isReplacedElement(@Nullable Element element) {
            return element != null
                    && (element.getTagName().equals("svg")
                            || element.getTagName().equals("img"));
        }

        @Override
        public @Nullable ReplacedElement createReplacedElement(
                LayoutContext context, BlockBox box, UserAgentCallback agent, int cssWidth, int cssHeight) {
            if (!isReplacedElement(box.getElement())) {
                return null;
            }
            // Only a style sheet's "content: url(…)" gets this far as an image.
            if (box.getElement().getTagName().equals("img")) {
                throw UnprintableContent.asksFor(box.getElement().getAttribute("src"));
            }
            if (cssWidth <= 0) {
                throw new UnprintableContent("a drawing has no width", "Give the <svg> a width in the style sheet.");
            }
            return new SvgFigure(box.getElement(), cssWidth);
        }
    }

    private SvgFigure(Element svg, int width) {
        this.svg = svg;
        this.width = width;
        this.view = SvgPainter.numbers(svg, "viewBox", 4);
    }

    @Override
    public void paint(RenderingContext context, PdfBoxOutputDevice device, BlockBox box) {
        var area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
        double scale = width / view[2];
        new SvgPainter(context, device, box.getStyle(), area.x - scale * view[0], area.y - scale * view[1], scale)
                .draw(svg);
    }

    @Override
    public int getIntrinsicWidth() {
        return width;
    }

    @Override
    public int getIntrinsicHeight() {
        return (int) (width * view[3] / view[2]);
    }

    @Override
    public Point getLocation() {
        return location;
    }

    @Override
    public void setLocation(int x, int y) {
        location.setLocation(x, y);
    }

    @Override
    public void detach(LayoutContext context) {
        // Nothing is held.
    }

    @Override
    public boolean isRequiresInteractivePaint() {
        return false;
    }

    @Override
    public boolean hasBaseline() {
        return false;
    }

    @Override
    public int getBaseline() {
        return 0;
    }
}
