package org.seatproof.input.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.seatproof.election.Text;
import org.seatproof.file.SourceFile;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.text.Decoding;
import org.seatproof.settings.SiteSettings;
import org.seatproof.settings.SiteSettings.OwnPage;
import org.seatproof.text.English;

/** Reads the site's settings: {@code site.yaml}, {@code pages/} and {@code templates/}. */
public final class SiteSettingsReader {
    private static final List<String> KEYS =
            List.of("name", "logo", "colors", "languages", "baseUrl", "imprint", "$schema");
    private static final List<String> COLOUR_KEYS = List.of("masthead", "accent");
    private static final List<String> IMAGES = List.of("svg", "png", "jpg", "jpeg", "webp", "gif");

    private final SourceDisk disk;
    private final Problems problems;

    public SiteSettingsReader(SourceDisk disk, Problems problems) {
        this.disk = disk;
        this.problems = problems;
    }

    public SiteSettings read() {
        var pages = pages();
        var templates = new TreeMap<String, SourceFile>();
        addTemplates(disk.root().resolve("templates"), 0, templates);
        var file = settingsFile();
        var references = new ReferencedFiles(disk, file);
        var settings = (Files.exists(file) ? references.open(file, problems) : Optional.<Value>empty())
                .filter(root -> !root.isNothing())
                .map(root -> Fields.of(root, "site.yaml", KEYS));
        Function<String, Optional<Value>> setting = key -> settings.flatMap(fields -> fields.optional(key));
        var colours = setting.apply("colors").map(value -> Fields.of(value, "\"colors\"", COLOUR_KEYS));
        return new SiteSettings(
                setting.apply("name").flatMap(TextValues::text).orElse(null),
                setting.apply("languages")
                        .flatMap(SiteSettingsReader::languages)
                        .orElse(SiteSettings.LANGUAGES),
                setting.apply("baseUrl").flatMap(SiteSettingsReader::baseUrl).orElse(null),
                setting.apply("logo").flatMap(value -> logo(value, references)).orElse(null),
                colours.flatMap(fields -> fields.stated("masthead"))
                        .flatMap(TextValues::colour)
                        .orElse(null),
                colours.flatMap(fields -> fields.stated("accent"))
                        .flatMap(TextValues::colour)
                        .orElse(null),
                setting.apply("imprint").flatMap(references::markdown).orElse(null),
                pages,
                templates);
    }

    private Path settingsFile() {
        var usual = disk.root().resolve("site.yaml");
        var other = disk.root().resolve("site.yml");
        if (Files.exists(usual) && Files.exists(other)) {
            problems.error(Location.of("site.yml"), "there is a site.yaml too", "Keep one of the two.");
        }
        return Files.exists(other) ? other : usual;
    }

    private static Optional<List<String>> languages(Value value) {
        var codes = new ArrayList<String>();
        var items = value.items();
        for (var item : items) {
            TextValues.language(item).ifPresent(code -> {
                if (codes.contains(code)) {
                    item.error("the language \"" + code + "\" is given twice", "Remove one of the two.");
                }
                codes.add(code);
            });
        }
        if (items.isEmpty() && value.isList()) {
            value.error("a site needs at least one language", "Write them like [de, en], the main one first.");
        }
        return codes.isEmpty() ? Optional.empty() : Optional.of(codes);
    }

    private static Optional<String> baseUrl(Value value) {
        return TextValues.address(value)
                .flatMap(address -> address.contains("?") || address.contains("#") || address.endsWith(".html")
                        ? value.refuse(
                                English.quoted(address) + " is not the address of a folder",
                                "End it with the folder that holds the site, like https://example.org/elections/.")
                        : Optional.of(address.endsWith("/") ? address : address + "/"));
    }

    private static Optional<SourceFile> logo(Value value, ReferencedFiles references) {
        return references
                .follow(value, Limits.FILE_BYTES)
                .flatMap(file -> IMAGES.contains(SourceDisk.extension(file.path()))
                        ? Optional.of(new SourceFile(SourceDisk.fileName(file.path()), file.bytes()))
                        : value.refuse(
                                English.quoted(file.name()) + " is not an image that browsers show",
                                "Use a file that ends in " + English.either(IMAGES) + "."));
    }

    private List<OwnPage> pages() {
        var versions = new TreeMap<String, Map<String, String>>();
        for (var file : content(disk.root().resolve("pages"))) {
            var name = SourceDisk.fileName(file);
            var at = Location.of(disk.nameOf(file));
            if (!SourceDisk.extension(file).equals("md") || Files.isDirectory(file)) {
                problems.warning(at, "this is skipped", "A page is a file pages/<id>.md or pages/<id>.<language>.md.");
                continue;
            }
            var stem = name.substring(0, name.length() - ".md".length());
            var suffix = stem.substring(stem.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            var language = stem.contains(".") && SiteSettings.LANGUAGES.contains(suffix) ? suffix : "";
            var id = language.isEmpty() ? stem : stem.substring(0, stem.lastIndexOf('.'));
            disk.bytes(file, Limits.DOCUMENT_BYTES, problems)
                    .flatMap(bytes -> problems.take(Decoding.decode(at.file(), bytes)))
                    .ifPresent(text -> {
                        // Sorted, so that the version for every language comes first and is the fallback.
                        if (versions.computeIfAbsent(id, unused -> new TreeMap<>())
                                        .put(language, text)
                                != null) {
                            problems.error(
                                    at, "another file is the same page in the same language", "Keep one of the two.");
                        }
                    });
        }
        return versions.entrySet().stream()
                .map(page -> new OwnPage(page.getKey(), new Text(page.getValue())))
                .toList();
    }

    private void addTemplates(Path folder, int depth, Map<String, SourceFile> templates) {
        for (var path : content(folder)) {
            if (!Files.isDirectory(path)) {
                var name = SourceDisk.slashed(disk.root().resolve("templates").relativize(path));
                disk.bytes(path, Limits.FILE_BYTES, problems)
                        .ifPresent(bytes -> templates.put(name, new SourceFile(name, bytes)));
            } else if (depth < Limits.NESTING && !linksToAncestor(path, folder)) {
                addTemplates(path, depth + 1, templates);
            } else {
                throw problems.fatal(
                        Location.of(disk.nameOf(path)), "this folder leads in a circle", "Remove the symbolic link.");
            }
        }
    }

    private static boolean linksToAncestor(Path link, Path from) {
        return Files.isSymbolicLink(link) && SourceDisk.liesWithin(from, link);
    }

    /** What a folder holds, if it exists, except what links out of the source folder. */
    private List<Path> content(Path folder) {
        var inside = new ArrayList<Path>();
        for (var path : Files.isDirectory(folder) ? disk.list(folder, problems) : List.<Path>of()) {
            if (SourceDisk.liesWithin(path, disk.root())) {
                inside.add(path);
            } else {
                problems.error(
                        Location.of(disk.nameOf(path)),
                        "this links to nothing, or to a place outside the source folder",
                        "Put a copy in its place.");
            }
        }
        return inside;
    }
}
