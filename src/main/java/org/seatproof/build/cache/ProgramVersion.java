package org.seatproof.build.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** Which seatproof this is. It looks only at its own files, never at the class path of a program that embeds it. */
public final class ProgramVersion {
    private static final String NUMBER = readNumber();

    /** Differs between versions and Javas, and after a change to a checkout or to a library of the release. */
    static final String FINGERPRINT = fingerprint();

    private ProgramVersion() {}

    /** Such as "1.0.0"; "unreleased" for classes that run from a folder. */
    public static String number() {
        return NUMBER;
    }

    /** From Maven's record in the jar. The manifest is the host's where seatproof was repacked into another jar. */
    private static String readNumber() {
        var properties = new Properties();
        try (var in =
                ProgramVersion.class.getResourceAsStream("/META-INF/maven/org.seatproof/seatproof/pom.properties")) {
            if (in != null) {
                properties.load(in);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return properties.getProperty("version", "unreleased");
    }

    private static String fingerprint() {
        var parts = new ArrayList<>(List.of(NUMBER, Runtime.version().toString()));
        var home = location();
        try {
            for (var file : home.isPresent() ? files(home.get()) : List.<Path>of()) {
                parts.add(file + " " + file.toFile().length() + " "
                        + file.toFile().lastModified());
            }
        } catch (IOException unreadable) {
            // A program that cannot be told from others trusts no cache but its own.
            parts.add(UUID.randomUUID().toString());
        }
        return Fingerprints.of(parts);
    }

    /** The jar or folder of this class; empty where it is no file of its own, as in a jar within a jar. */
    private static Optional<Path> location() {
        var source = ProgramVersion.class.getProtectionDomain().getCodeSource();
        var address = source == null ? null : source.getLocation();
        if (address == null || !address.getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(address.toURI())).filter(Files::exists);
        } catch (URISyntaxException | IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    /** Our classes and templates in a folder, or a jar with the libraries that its manifest names. */
    private static List<Path> files(Path home) throws IOException {
        if (Files.isDirectory(home)) {
            try (var files = Files.walk(home.resolve("org/seatproof"), FileVisitOption.FOLLOW_LINKS)) {
                return files.sorted().toList();
            }
        }
        var files = new ArrayList<>(List.of(home));
        try (var jar = new JarFile(home.toFile())) {
            var manifest = jar.getManifest();
            var libraries =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (var name : libraries == null ? new String[0] : libraries.split(" ", -1)) {
                if (name.matches("[\\w.-]+\\.jar")) {
                    files.add(home.resolveSibling(name));
                }
            }
        }
        return files;
    }
}
