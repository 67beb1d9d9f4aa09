package org.seatproof.site.render;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.BundledFiles;
import org.seatproof.base.SourceFile;
import org.seatproof.base.TextDecoder;
import org.seatproof.site.document.TemplateFault;

/** The files below {@code templates/}: the office's own where it has one, else the default from the jar. */
public final class Theme {
    private static final String FOLDER = "templates/";
    private static final Pattern PLAIN_PATH = Pattern.compile("[\\w-]+(/[\\w-]+)*(\\.[\\w-]+)+");

    private final Map<String, SourceFile> own;

    public Theme(Map<String, SourceFile> own) {
        this.own = own;
    }

    public Optional<byte[]> bytes(String path) {
        var file = own.get(path);
        return file != null ? Optional.of(file.bytes()) : defaultBytes(path);
    }

    /** Throws {@link TemplateFault} if the office's file is not text in one encoding. */
    public Optional<String> text(String path) {
        return bytes(path).map(bytes -> decode(path, bytes));
    }

    public boolean overrides(String path) {
        return own.containsKey(path);
    }

    /** Whether one of the office's templates is more than a copy of the default. */
    boolean changesATemplate() {
        return own.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".ftlh"))
                .anyMatch(file -> !Arrays.equals(
                        file.getValue().bytes(), defaultBytes(file.getKey()).orElse(null)));
    }

    /** The paths of the office's own files in and below a folder, in alphabetical order. */
    public List<String> ownIn(String folder) {
        return own.keySet().stream()
                .filter(path -> path.startsWith(folder + "/"))
                .sorted()
                .toList();
    }

    /** The path of a kind of page's template, in whichever feature's folder it lies. */
    public static String pageTemplate(String kind) {
        var ending = "/" + kind + ".ftlh";
        return DefaultFiles.PATHS.stream()
                .filter(path -> path.startsWith("pages/") && path.endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    /** The paths of the default files in and below a folder, in alphabetical order. */
    static List<String> defaultsIn(String folder) {
        return DefaultFiles.PATHS.stream()
                .filter(path -> path.startsWith(folder + "/"))
                .toList();
    }

    static Optional<String> defaultText(String path) {
        return defaultBytes(path).map(bytes -> decode(path, bytes));
    }

    private static Optional<byte[]> defaultBytes(String path) {
        return PLAIN_PATH.matcher(path).matches() ? BundledFiles.find(FOLDER + path) : Optional.empty();
    }

    private static String decode(String path, byte[] bytes) {
        try {
            return TextDecoder.decode(bytes);
        } catch (TextDecoder.UnreadableText e) {
            throw new TemplateFault(FOLDER + path, e.line(), 0, e.reason(), e.remedy());
        }
    }
}
