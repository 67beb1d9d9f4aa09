package org.seatproof.site.handout.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Sha256;
import org.seatproof.base.SourceFile;

/** The office's logo and fonts, which are all that a PDF holds beside its HTML. Threads may share it. */
public final class PrintResources {
    public static final PrintResources NONE = new PrintResources(null, List.of());

    private final @Nullable SourceFile logoFile;
    private final List<SourceFile> fontFiles;
    private final String fingerprint;
    private final Queue<Fonts> idleFonts = new ConcurrentLinkedQueue<>();
    private boolean logoIsRead;
    private @Nullable Logo logo;

    /** The fonts are TrueType files, tried in turn for a character that the bundled font lacks. */
    public PrintResources(@Nullable SourceFile logo, List<SourceFile> fonts) {
        logoFile = logo;
        fontFiles = List.copyOf(fonts);
        fingerprint = Stream.concat(Stream.ofNullable(logo), fonts.stream())
                .map(file -> Sha256.of(file.bytes()))
                .collect(Collectors.joining());
    }

    /** Changes whenever the PDF of this HTML would. */
    public String fingerprint(String html) {
        return Sha256.of((html + fingerprint).getBytes(StandardCharsets.UTF_8));
    }

    /** Empty if there is none, or none that can be printed. */
    synchronized Optional<Logo> logo() {
        if (!logoIsRead && logoFile != null) {
            logo = Logo.of(logoFile).orElse(null);
        }
        logoIsRead = true;
        return Optional.ofNullable(logo);
    }

    /** Parsing fonts is costly and threads cannot share the result, so closing gives them back for the next document. */
    Fonts borrowFonts() throws IOException {
        var idle = idleFonts.poll();
        return idle != null ? idle : new Fonts(fontFiles, idleFonts::add);
    }
}
