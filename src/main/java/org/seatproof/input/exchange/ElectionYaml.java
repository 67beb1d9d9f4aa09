package org.seatproof.input.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.seatproof.election.About;
import org.seatproof.election.District;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.input.Limits;

/** Writes an imported election as a file that a clerk can read and edit. */
public final class ElectionYaml {
    private static final int WIDTH = 120;

    private final StringBuilder out = new StringBuilder();

    private ElectionYaml() {}

    public static String of(Imported imported) {
        var yaml = new ElectionYaml();
        var election = imported.election();
        yaml.out.append(Yaml.comment("", "Imported by seatproof from " + imported.origin() + "."));
        imported.notes().forEach(note -> yaml.out.append(Yaml.comment("", note)));
        yaml.about(election.about());
        yaml.out.append('\n').append(Yaml.comment("", "The rules. " + imported.rulesBasis()));
        yaml.rules(election.rules());
        yaml.line("\n# Each party may also have a \"name\" and a \"color\".\nparties:");
        election.parties().forEach(yaml::party);
        yaml.line("\n# Votes are party votes: those of the list's candidates and its additional votes.");
        return yaml.out + districts(election.districts());
    }

    public static String status(About about) {
        return "status: " + word(about.status()) + "  # interim, provisional or final\n";
    }

    /** Empty if the time is not known. */
    public static String countedAt(About about) {
        return about.countedAt() == null
                ? ""
                : "countedAt: " + about.countedAt().toString().replace('T', ' ') + "  # when the source was exported\n";
    }

    public static String districts(List<District> districts) {
        var yaml = new ElectionYaml();
        yaml.line("districts:");
        districts.forEach(yaml::district);
        return yaml.out.toString();
    }

    /** Whether the file could be read again. A candidate takes five values, a list four, and all else at most 25. */
    static boolean isWithinLimits(Imported imported) {
        var election = imported.election();
        long values =
                25L * (2 + election.parties().size() + election.districts().size())
                        + election.districts().stream()
                                .flatMap(district -> district.lists().values().stream())
                                .mapToLong(list -> 4 + 5L * list.candidates().size())
                                .sum();
        return values <= Limits.VALUES && of(imported).getBytes(StandardCharsets.UTF_8).length <= Limits.DOCUMENT_BYTES;
    }

    private void about(About about) {
        line("format: 1");
        line("title: " + Yaml.text(about.title()));
        line("date: " + about.date());
        out.append(status(about));
        if (about.kind() != About.Kind.REAL) {
            line("kind: " + word(about.kind()) + "  # every page says that this is not a real result");
        }
        out.append(countedAt(about));
        line("# source: the office that published these figures");
    }

    private void rules(Rules rules) {
        line("rules:");
        if (rules.preset() != null) {
            line("  preset: " + rules.preset().id());
            if (!rules.preset().overridden()) {
                return;
            }
        }
        line("  support: " + word(rules.support()) + "  # exact, rounded or votes");
        line("  rounding: "
                + (rules.superRounding() == rules.subRounding()
                        ? word(rules.subRounding())
                        : "{super: " + word(rules.superRounding()) + ", sub: " + word(rules.subRounding()) + "}"));
        line("  quorum: " + quorum(rules.quorum()));
        line("  winnerTakesOne: " + rules.winnerTakesOne()
                + "  # whether each district's strongest list is sure of a seat");
        line("  candidateTies: " + (rules.candidateTies() == Rules.CandidateTies.LOT ? "lot" : "listOrder")
                + "  # lot or listOrder");
    }

    private static String quorum(Rules.Quorum quorum) {
        var parts = new StringJoiner(", ", "{", "}").setEmptyValue("none");
        if (quorum.district() != null) {
            parts.add("district: " + quorum.district().toPlainString() + "%");
        }
        if (quorum.total() != null) {
            parts.add("total: " + quorum.total().toPlainString() + "%").add("base: " + word(quorum.base()));
        }
        if (quorum.district() != null && quorum.total() != null) {
            parts.add("require: " + word(quorum.require()));
        }
        return parts.toString();
    }

    private void party(Party party) {
        var fields = new StringJoiner(", ", "  - {", "}").add("id: " + Yaml.scalar(party.id()));
        if (!party.name().equals(Text.of(party.id()))) {
            fields.add("name: " + Yaml.text(party.name()));
        }
        if (party.color() != null) {
            fields.add("color: " + Yaml.scalar(party.color()));
        }
        if (party.seats() != null) {
            fields.add("seats: " + party.seats());
        }
        line(fields.toString());
    }

    private void district(District district) {
        line("  - id: " + Yaml.scalar(district.id()));
        if (!district.name().equals(Text.of(district.id()))) {
            line("    name: " + Yaml.text(district.name()));
        }
        line("    seats: " + district.seats());
        var progress = district.progress();
        if (progress != null) {
            line("    counted: "
                    + (progress.circles() == 1
                            ? "false"
                            : progress.counted() + "/" + progress.circles()
                                    + "  # the figures are those of the counted circles"));
        }
        if (district.electorate() != null) {
            line("    electorate: " + district.electorate());
        }
        if (district.ballots() != null) {
            line("    ballots: " + district.ballots());
        }
        votes(district);
        candidates(district);
    }

    private void votes(District district) {
        var votes = district.lists().entrySet().stream()
                .map(list -> Yaml.scalar(list.getKey()) + ": " + list.getValue().votes())
                .toList();
        var inline = "    votes: {" + String.join(", ", votes) + "}";
        if (!votes.isEmpty()) {
            line(inline.length() <= WIDTH ? inline : "    votes:\n      " + String.join("\n      ", votes));
        }
    }

    private void candidates(District district) {
        var named = district.lists().entrySet().stream()
                .filter(list -> !list.getValue().candidates().isEmpty())
                .toList();
        if (!named.isEmpty()) {
            line("    candidates:");
        }
        for (var list : named) {
            line("      " + Yaml.scalar(list.getKey()) + ":");
            for (var candidate : list.getValue().candidates()) {
                line("        - {name: " + Yaml.scalar(candidate.name()) + ", votes: " + candidate.votes() + "}");
            }
        }
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void line(String line) {
        out.append(line).append('\n');
    }
}
