package org.seatproof.site.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.file.BundledFiles;
import org.seatproof.file.SourceFile;

/** The files below {@code templates/}: the office's own where it has one, else the default from the jar. */
public final class Theme {
    private static final String DEFAULTS = "templates/";
    private static final Pattern PLAIN_PATH = Pattern.compile("[\\w-]+(/[\\w-]+)*(\\.[\\w-]+)+");

    private final Map<String, SourceFile> own;

    public Theme(Map<String, SourceFile> own) {
        this.own = own;
    }

    public Optional<byte[]> bytes(String path) {
        return overrides(path) ? own(path) : bundled(path);
    }

    public Optional<String> text(String path) {
        return bytes(path).map(Theme::decode);
    }

    public boolean overrides(String path) {
        return own.containsKey(path);
    }

    /** The paths of the office's own files in a folder, in alphabetical order. */
    public List<String> ownIn(String folder) {
        return own.keySet().stream()
                .filter(path -> path.startsWith(folder + "/"))
                .toList();
    }

    /** The default text and then the office's, for files in which an override need only name what it changes. */
    List<String> defaultThenOwn(String path) {
        return Stream.concat(bundled(path).stream(), own(path).stream())
                .map(Theme::decode)
                .toList();
    }

    Optional<String> defaultText(String path) {
        return bundled(path).map(Theme::decode);
    }

    private Optional<byte[]> own(String path) {
        return Optional.ofNullable(own.get(path)).map(SourceFile::bytes);
    }

    private static Optional<byte[]> bundled(String path) {
        if (!PLAIN_PATH.matcher(path).matches()) {
            return Optional.empty();
        }
        return BundledFiles.find(DEFAULTS + path);
    }

    /** Windows editors save with a byte order mark, as UTF-16 or as Windows-1252, and end lines their own way. */
    private static String decode(byte[] bytes) {
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
        var text = new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (!utf16 && text.indexOf('\ufffd') >= 0) {
            text = new String(bytes, java.nio.charset.Charset.forName("windows-1252"));
        }
        return (text.startsWith("\ufeff") ? text.substring(1) : text).replace("\r\n", "\n");
    }
}
