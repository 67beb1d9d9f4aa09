package org.seatproof.cli;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.YamlText;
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

    /** Empty if none was given. */
    String asYaml() {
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
