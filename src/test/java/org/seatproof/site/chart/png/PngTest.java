package org.seatproof.site.chart.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.seatproof.base.Sha256;

class PngTest {
    private static final String PICTURE = """
            <svg><rect x="10.5" y="10" width="20" height="20" fill="#000000"/>
            <g data-x="100" data-y="100"><circle r="30" fill="#e4002b"/></g>
            <text x="600" y="300" font-size="60" text-anchor="middle" fill="#1b2330">Zürich 2006</text></svg>""";

    private static BufferedImage read(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    @Property(tries = 60, seed = "15")
    void anotherDecoderReadsBackEveryPixel(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        int width = 1 + random.nextInt(1200);
        int height = 1 + random.nextInt(6);
        var pixels = new int[width * height];
        var rgb = new byte[3 * pixels.length];
        int run = 1 + random.nextInt(100);
        for (int i = 0; i < pixels.length; i++) {
            boolean fresh = i == 0 || random.nextInt(run) == 0;
            pixels[i] = fresh ? random.nextInt() | 0xff000000 : pixels[i >= width && run % 2 == 0 ? i - width : i - 1];
            for (int channel = 0; channel < 3; channel++) {
                rgb[3 * i + channel] = (byte) (pixels[i] >> (16 - 8 * channel));
            }
        }

        assertThat(read(PngEncoder.encode(width, height, rgb)).getRGB(0, 0, width, height, null, 0, width))
                .isEqualTo(pixels);
    }

    @Test
    void aPixelTakesAsMuchOfAColourAsTheShapeCoversOfIt() throws IOException {
        var image = read(SvgRasterizer.png(PICTURE));

        assertThat(image.getRGB(9, 15, 3, 1, null, 0, 3)).containsExactly(0xffffffff, 0xff808080, 0xff000000);
        assertThat(image.getRGB(100, 72)).isEqualTo(0xffe4002b);
        assertThat(image.getRGB(75, 75)).isEqualTo(0xffffffff);
    }

    @Test
    void aPictureHasTheSameBytesOnEveryMachine() {
        assertThat(Sha256.brief(SvgRasterizer.png(PICTURE))).isEqualTo("120abe9f");
    }

    @Test
    void aTextThatTheFontCannotSetIsLeftOut() {
        assertThat(SvgRasterizer.png("<svg><text y='99' font-size='40' fill='#000000'>選挙</text></svg>"))
                .isEqualTo(SvgRasterizer.png("<svg/>"));
    }

    @Test
    void aColourByNameIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SvgRasterizer.png("<svg><rect fill='red'/></svg>"))
                .withMessage("fill=\"red\" of a rect cannot be drawn");
    }
}
