package org.seatproof.site.handout.pdf;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.seatproof.base.SourceFile;

/** The office's logo as pixels on white. It is drawn and compressed once, and then copied into each PDF. */
public final class Logo {
    // About 600 dots an inch at the size that the style sheet gives it.
    private static final double MOST_HEIGHT = 360;
    private static final double MOST_WIDTH = 1200;
    private static final long MOST_SOURCE_PIXELS = 16_000_000;

    /** Letters would be drawn in whatever fonts this machine has. */
    private static final Pattern SVG_TEXT = Pattern.compile("<(\\w+:)?text[\\s>]");

    private final int width;
    private final int height;
    private final byte[] deflatedRgb;

    private Logo(double sourceWidth, double sourceHeight, BiConsumer<Graphics2D, BufferedImage> painter)
            throws IOException {
        double scale = Math.min(MOST_WIDTH / sourceWidth, MOST_HEIGHT / sourceHeight);
        width = Math.max(1, (int) Math.round(sourceWidth * scale));
        height = Math.max(1, (int) Math.round(sourceHeight * scale));
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        var graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painter.accept(graphics, image);
        graphics.dispose();
        var rgb = ByteBuffer.allocate(3 * width * height);
        for (int pixel : image.getRGB(0, 0, width, height, null, 0, width)) {
            rgb.put((byte) (pixel >> 16)).put((byte) (pixel >> 8)).put((byte) pixel);
        }
        var bytes = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(bytes)) {
            out.write(rgb.array());
        }
        deflatedRgb = bytes.toByteArray();
    }

    /** Empty for WebP, an SVG with {@code <text>}, an image of more than 16 million pixels, and a damaged file. */
    public static Optional<Logo> of(SourceFile file) {
        try {
            return file.name().toLowerCase(Locale.ROOT).endsWith(".svg") ? ofSvg(file.bytes()) : ofPixels(file.bytes());
        } catch (IOException | RuntimeException undecodable) {
            return Optional.empty();
        }
    }

    private static Optional<Logo> ofSvg(byte[] svg) throws IOException {
        if (SVG_TEXT.matcher(new String(svg, StandardCharsets.UTF_8)).find()) {
            return Optional.empty();
        }
        var context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .build();
        var drawing = new SVGLoader().load(new ByteArrayInputStream(svg), null, context);
        if (drawing == null) {
            return Optional.empty();
        }
        return Optional.of(new Logo(
                drawing.size().width,
                drawing.size().height,
                (graphics, onto) ->
                        drawing.render((Component) null, graphics, new ViewBox(onto.getWidth(), onto.getHeight()))));
    }

    private static Optional<Logo> ofPixels(byte[] file) throws IOException {
        // ImageIO would otherwise buffer the bytes in a temporary file.
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            var readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            var reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_SOURCE_PIXELS) {
                return Optional.empty();
            }
            var source = reader.read(0);
            return Optional.of(new Logo(source.getWidth(), source.getHeight(), (graphics, onto) -> {
                graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
                graphics.drawImage(source, 0, 0, onto.getWidth(), onto.getHeight(), null);
            }));
        }
    }

    double widthOverHeight() {
        return (double) width / height;
    }

    PDImageXObject embedIn(PDDocument document) throws IOException {
        return new PDImageXObject(
                document,
                new ByteArrayInputStream(deflatedRgb),
                COSName.FLATE_DECODE,
                width,
                height,
                8,
                PDDeviceRGB.INSTANCE);
    }
}
