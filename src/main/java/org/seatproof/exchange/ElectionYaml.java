package org.seatproof.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.seatproof.base.Keywords;
import org.seatproof.base.Limits;
import org.seatproof.base.YamlText;
import org.seatproof.election.District;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;

/** Writes an imported election as a file that a clerk can read and edit. */
public final class ElectionYaml {
    private final StringBuilder out = new StringBuilder();

    private ElectionYaml() {}

    public static String of(ImportedElection imported) {
        var yaml = new ElectionYaml();
        var election = imported.election();
        yaml.out.append(YamlText.comment("", "Imported by seatproof from " + imported.origin() + "."));
        imported.notes().forEach(note -> yaml.out.append(YamlText.comment("", note)));
        yaml.about(election.about());
        yaml.out.append(candidateDetails(imported.options()));
        var recorded = RecordedOptions.yaml(imported.options());
        if (!recorded.isEmpty()) {
            yaml.line("\n# How the source was read. \"import --update\" reads later exports in the same way.");
            yaml.out.append(recorded);
        }
        yaml.out.append('\n').append(YamlText.comment("", "The rules. " + imported.rulesBasis()));
        yaml.rules(election.rules());
        yaml.line(
                "\n# The parties sit in this order, from left to right. Each may have a \"name\" and a \"color\".\nparties:");
        election.parties().forEach(yaml::party);
        yaml.line("\n# Votes are party votes: those of the list's candidates and its additional votes.");
        return yaml.out + districts(election.districts(), election.parties());
    }

    public static String status(ElectionInfo about) {
        return "status: " + Keywords.of(about.status()) + "  # interim, provisional or final\n";
    }

    /** Empty if the time is not known. */
    public static String countedAt(ElectionInfo about) {
        return about.countedAt() == null
                ? ""
                : "countedAt: " + about.countedAt().toString().replace('T', ' ') + "  # the time of these figures\n";
    }

    /** Empty if none were asked for. */
    public static String candidateDetails(ImportOptions options) {
        var details =
                options.candidateDetails().stream().sorted().map(Keywords::of).toList();
        return details.isEmpty()
                ? ""
                : "candidateDetails: [" + String.join(", ", details) + "]  # these are published\n";
    }

    public static String districts(List<District> districts, List<Party> parties) {
        return DistrictsYaml.of(districts, parties);
    }

    /** Whether the file is small enough to be read again. */
    static boolean isWithinLimits(ImportedElection imported) {
        var election = imported.election();
        long values = 4L * imported.options().parties().size()
                + 25L * (8 + election.parties().size())
                + election.districts().stream()
                        .mapToLong(DistrictsYaml::mostValues)
                        .sum();
        return values <= Limits.VALUES && of(imported).getBytes(StandardCharsets.UTF_8).length <= Limits.DOCUMENT_BYTES;
    }

    private void about(ElectionInfo about) {
        line("format: 1");
        line("title: " + text(about.title()));
        line("date: " + about.date());
        out.append(status(about));
        if (about.kind() != ElectionInfo.Kind.REAL) {
            line("kind: " + Keywords.of(about.kind()) + "  # every page says that this is not a real result");
        }
        out.append(countedAt(about));
        line(
                about.source() == null
                        ? "# source: the office that published these figures"
                        : "source: " + text(about.source()));
    }

    private void rules(Rules rules) {
        line("rules:");
        if (rules.preset() != null) {
            line("  preset: " + rules.preset().id());
            if (!rules.preset().overridden()) {
                return;
            }
        }
        line("  support: " + Keywords.of(rules.support()) + "  # exact, rounded or votes");
        line("  rounding: "
                + (rules.superRounding() == rules.subRounding()
                        ? Keywords.of(rules.subRounding())
                        : "{super: " + Keywords.of(rules.superRounding()) + ", sub: " + Keywords.of(rules.subRounding())
                                + "}"));
        line("  quorum: " + quorum(rules.quorum()));
        line("  winnerTakesOne: " + rules.winnerTakesOne()
                + "  # whether each district's strongest list is sure of a seat");
        line("  candidateTies: " + Keywords.of(rules.candidateTies()) + "  # lot or listOrder");
    }

    private static String quorum(Rules.Quorum quorum) {
        var parts = new StringJoiner(", ", "{", "}").setEmptyValue("none");
        if (quorum.district() != null) {
            parts.add("district: " + quorum.district().toPlainString() + "%");
        }
        if (quorum.total() != null) {
            parts.add("total: " + quorum.total().toPlainString() + "%").add("base: " + Keywords.of(quorum.base()));
        }
        if (quorum.district() != null && quorum.total() != null) {
            parts.add("require: " + Keywords.of(quorum.require()));
        }
        return parts.toString();
    }

    private void party(Party party) {
        var fields = new StringJoiner(", ", "  - {", "}").add("id: " + YamlText.scalar(party.id()));
        if (!party.name().equals(Text.of(party.id()))) {
            fields.add("name: " + text(party.name()));
        }
        if (party.shortName() != null) {
            fields.add("short: " + text(party.shortName()));
        }
        if (party.number() != null) {
            fields.add("number: " + YamlText.scalar(party.number()));
        }
        if (!party.competes()) {
            fields.add("competes: false");
        }
        if (party.color() != null) {
            fields.add("color: " + YamlText.scalar(party.color()));
        }
        if (party.seats() != null) {
            fields.add("seats: " + party.seats());
        }
        line(fields.toString());
    }

    static String text(Text text) {
        return text.byLanguage().containsKey("")
                ? YamlText.scalar(text.in(""))
                : text.byLanguage().entrySet().stream()
                        .map(entry -> YamlText.scalar(entry.getKey()) + ": " + YamlText.scalar(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private void line(String line) {
        out.append(line).append('\n');
    }
}
