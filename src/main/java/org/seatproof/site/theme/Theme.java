package org.seatproof.site.theme;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.seatproof.base.Decoding;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.TemplateFault;

/** The files below {@code templates/}: the office's own where it has one, else the default from the jar. */
public final class Theme {
    static final String FOLDER = "templates/";

    private final Map<String, SourceFile> own;

    public Theme(Map<String, SourceFile> own) {
        this.own = own;
    }

    /** With only the files that a site publishes, so that it can be built again from those. */
    public static Theme of(SiteSettings settings) {
        return new Theme(OwnFiles.used(settings));
    }

    public Optional<byte[]> bytes(String path) {
        var file = own.get(path);
        return file != null ? Optional.of(file.bytes()) : DefaultFiles.bytes(path);
    }

    /** Throws {@link TemplateFault} if the office's file is not text. */
    public Optional<String> text(String path) {
        var file = own.get(path);
        if (file == null) {
            return DefaultFiles.text(path);
        }
        var text = Decoding.decode(FOLDER + path, file.bytes());
        return Optional.of(
                text.value().orElseThrow(() -> new TemplateFault(text.problems().get(0))));
    }

    public boolean overrides(String path) {
        return own.containsKey(path);
    }

    public Set<String> ownPaths() {
        return own.keySet();
    }

    /** The paths of the office's own files in and below a folder, in alphabetical order. */
    public List<String> ownIn(String folder) {
        return own.keySet().stream()
                .filter(path -> path.startsWith(folder + "/"))
                .sorted()
                .toList();
    }
}
