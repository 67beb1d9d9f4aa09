package org.seatproof.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem;
import org.seatproof.base.Reading;
import org.seatproof.base.YamlText;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
import picocli.CommandLine.Option;

/** Rules given as options. They are spelled as a scenario, so they mean exactly what they would in a file. */
final class RuleArguments {

    @Option(names = "--preset", paramLabel = "ID", description = "Count under this jurisdiction's rules instead.")
    @Nullable
    String preset;

    @Option(names = "--support", paramLabel = "RULE", description = "exact, rounded or votes.")
    @Nullable
    String support;

    @Option(names = "--rounding", paramLabel = "RULE", description = "standard, down, up, geometric or harmonic.")
    @Nullable
    String rounding;

    @Option(
            names = "--quorum-total",
            paramLabel = "SHARE",
            description = "The hurdle in the whole area, such as 3%%, or none.")
    @Nullable
    String quorumTotal;

    @Option(
            names = "--quorum-district",
            paramLabel = "SHARE",
            description = "The hurdle in one district, such as 5%%, or none.")
    @Nullable
    String quorumDistrict;

    @Option(names = "--quorum-require", paramLabel = "WHICH", description = "With both hurdles: any or all.")
    @Nullable
    String quorumRequire;

    @Option(names = "--winner-takes-one", negatable = true, description = "Turn the majority condition on or off.")
    @Nullable
    Boolean winnerTakesOne;

    /** Whether any of the options was given. */
    boolean changeAnything() {
        return !rules().isEmpty();
    }

    /** Reads the scenario that extends this file. {@code folder} finds that file's own base, if it has one. */
    Reading<ElectionFile> derive(SourceFolder folder, Path base, Path root) {
        var text = "extends: " + YamlText.scalar(SourceFolder.idOf(base)) + "\nrules: " + rules() + "\n";
        return folder.read(root.resolve(fileName(base)), text.getBytes(StandardCharsets.UTF_8));
    }

    /** The same problem, but one in the scenario no longer points into a file that the user has never seen. */
    static Problem relocate(Problem problem, Path base) {
        return problem.at().file().equals(fileName(base))
                ? problem.withLocation(Problem.Location.of("seatproof"))
                : problem;
    }

    private static String fileName(Path base) {
        return SourceFolder.idOf(base) + "-what-if.yaml";
    }

    private String rules() {
        var quorum = mapping();
        add(quorum, "total", quorumTotal);
        add(quorum, "district", quorumDistrict);
        add(quorum, "require", quorumRequire);
        var rules = mapping();
        add(rules, "preset", preset);
        add(rules, "support", support);
        add(rules, "rounding", rounding);
        if (winnerTakesOne != null) {
            rules.add("winnerTakesOne: " + winnerTakesOne);
        }
        if (quorum.length() > 0) {
            rules.add("quorum: " + quorum);
        }
        return rules.toString();
    }

    private static StringJoiner mapping() {
        return new StringJoiner(", ", "{", "}").setEmptyValue("");
    }

    private static void add(StringJoiner mapping, String key, @Nullable String value) {
        if (value != null) {
            mapping.add(key + ": " + YamlText.scalar(value));
        }
    }
}
