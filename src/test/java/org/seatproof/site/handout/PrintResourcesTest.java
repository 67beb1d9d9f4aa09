package org.seatproof.site.handout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.Elections;
import org.seatproof.base.SourceFile;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.TemplateFault;

/** The office's logo and fonts. */
class PrintResourcesTest {
    private static final int GREEN = 0xff00ff00;

    /** The bundled font lacks it, and the Liberation Sans inside PDFBox has it. */
    private static final String RARE_LETTER = "\u2e17";

    static SourceFile logo(String extension) throws IOException {
        var bytes = new ByteArrayOutputStream();
        if (extension.equals("svg")) {
            bytes.writeBytes(
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><path d='M0 0H2V2H0z' fill='lime'/></svg>"
                            .getBytes(StandardCharsets.UTF_8));
        } else {
            var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, GREEN);
            ImageIO.write(image, extension, bytes);
        }
        return new SourceFile("logo." + extension, bytes.toByteArray());
    }

    static SourceFile font() throws IOException {
        try (var in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return new SourceFile("own.ttf", in.readAllBytes());
        }
    }

    static DeferredDocument sheet(SourceFile logo, SourceFile... fonts) {
        var settings = SampleHandouts.settings("en", Map.of()).with(site -> {
            site.logo = logo;
            site.pdfFonts = List.of(fonts);
        });
        return SampleHandouts.handouts(
                        Elections.of("60 30")
                                .seats(3)
                                .parties("A" + RARE_LETTER, "B")
                                .proved(),
                        settings)
                .get("district-d1");
    }

    private static long greenPixels(DeferredDocument handout) throws IOException {
        try (var document = Loader.loadPDF(handout.bytes())) {
            var page = new PDFRenderer(document).renderImage(0);
            return Arrays.stream(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                    .filter(pixel -> pixel == GREEN)
                    .count();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "png", "gif"})
    void theLogoIsPrintedInItsProportions(String extension) throws IOException {
        var handout = sheet(logo(extension));

        // 14 mm are 40 pixels.
        assertThat(greenPixels(handout)).isBetween(38L * 38, 41L * 41);
        assertThat(handout.draft().get().fingerprint())
                .isNotEqualTo(sheet(null).draft().get().fingerprint());
    }

    @Test
    void aLogoThatCannotBePrintedIsLeftOut() throws IOException {
        var lettered =
                new String(logo("svg").bytes(), StandardCharsets.UTF_8).replace("</svg>", "<text>A</text></svg>");

        assertThat(greenPixels(sheet(new SourceFile("logo.svg", lettered.getBytes(StandardCharsets.UTF_8)))))
                .isZero();
        assertThat(PdfContent.of(sheet(new SourceFile("logo.png", new byte[9])).bytes())
                        .figures())
                .hasSize(2);
    }

    @Test
    void theOfficesFontPrintsWhatTheBundledOneLacks() throws IOException {
        assertThat(PdfContent.of(sheet(null).bytes()).text()).contains("[U+");
        assertThat(PdfContent.of(sheet(null, font()).bytes()).text())
                .contains("A" + RARE_LETTER)
                .doesNotContain("[U+");
    }

    @Test
    void aFileThatIsNoFontIsNamedWithTheRemedy() {
        assertThatThrownBy(() ->
                        sheet(null, new SourceFile("own.ttf", new byte[99])).bytes())
                .isInstanceOf(TemplateFault.class)
                .hasMessageContainingAll("own.ttf", "cannot be embedded");
    }
}
