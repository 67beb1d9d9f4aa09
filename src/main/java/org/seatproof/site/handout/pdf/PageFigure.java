package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.extend.ReplacedElement;
import com.openhtmltopdf.extend.ReplacedElementFactory;
import com.openhtmltopdf.extend.UserAgentCallback;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.pdfboxout.PdfBoxImage;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxReplacedElement;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An inline {@code <svg>} or the logo, as a figure on the page. It keeps its proportions. */
final class PageFigure implements PdfBoxReplacedElement {
    private interface Painter {
        void paint(RenderingContext context, PdfBoxOutputDevice device, BlockBox box, Rectangle area);
    }

    private final int width;
    private final int height;
    private final Painter painter;
    private final Point location = new Point();

    /** Takes the place of the library's factory, which would drop drawings and load images. */
    static final class Factory implements ReplacedElementFactory {
        private final PrintResources resources;

        Factory(PrintResources resources) {
            this.resources = resources;
        }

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
            if (box.getElement().hasAttribute(PrintHtml.LOGO)) {
                return logo(resources.logo().orElseThrow(), cssWidth, cssHeight);
            }
            // Only a style sheet's "content: url(…)" gets this far as another image.
            if (box.getElement().getTagName().equals("img")) {
                throw UnprintableContent.asksFor(box.getElement().getAttribute("src"));
            }
            if (cssWidth <= 0) {
                throw new UnprintableContent("a drawing has no width", "Give the <svg> a width in the style sheet.");
            }
            return drawing(box.getElement(), cssWidth);
        }
    }

    private PageFigure(int width, int height, Painter painter) {
        this.width = width;
        this.height = height;
        this.painter = painter;
    }

    /** As wide as its style says. */
    private static PageFigure drawing(Element svg, int width) {
        var view = SvgPainter.numbers(svg, "viewBox", 4);
        double scale = width / view[2];
        return new PageFigure(
                width,
                (int) (width * view[3] / view[2]),
                (context, device, box, area) -> new SvgPainter(
                                context,
                                device,
                                box.getStyle(),
                                area.x - scale * view[0],
                                area.y - scale * view[1],
                                scale)
                        .draw(svg));
    }

    /** As large as fits the box that its style gives, at the right of that box. */
    private static PageFigure logo(Logo logo, int boxWidth, int boxHeight) {
        if (boxWidth <= 0 || boxHeight <= 0) {
            throw new UnprintableContent("the logo has no size", "Give it a width and a height in the style sheet.");
        }
        int width = (int) Math.min(boxWidth, boxHeight * logo.widthOverHeight());
        float height = (float) (width / logo.widthOverHeight());
        return new PageFigure(boxWidth, boxHeight, (context, device, box, area) -> {
            try {
                var image = new PdfBoxImage(new byte[0], "logo", width, height, logo.embedIn(device.getWriter()));
                device.drawImage(image, area.x + boxWidth - width, area.y, true);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void paint(RenderingContext context, PdfBoxOutputDevice device, BlockBox box) {
        painter.paint(context, device, box, box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context));
    }

    @Override
    public int getIntrinsicWidth() {
        return width;
    }

    @Override
    public int getIntrinsicHeight() {
        return height;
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
