package org.seatproof.cli;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Mandate;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Result.Tie;
import org.seatproof.proof.ProvedResult;
import org.seatproof.text.English;
import org.seatproof.text.Keywords;

/** An apportionment as {@code compute} prints it for people. Programs read results.json. */
final class ResultTable {
    private static final String NONE = "-";

    private final Result result;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> legend = new LinkedHashSet<>();

    private ResultTable(Result result) {
        this.result = result;
    }

    static String of(ProvedResult proved) {
        var election = proved.election();
        var result = proved.result();
        var table = new ResultTable(result);
        table.heading(election.about());
        table.magnitudes();
        table.parties();
        table.lists();
        table.candidates();
        table.lines.addAll(table.legend);
        return String.join("\n", table.lines).stripTrailing();
    }

    private void heading(ElectionInfo about) {
        lines.add(TextColumns.printable(about.title().in("en")));
        var kind = about.kind() == ElectionInfo.Kind.REAL ? "" : ", " + Keywords.of(about.kind());
        lines.add(
                about.date() + ", " + Keywords.of(about.status()) + kind + ", " + English.count(result.size(), "seat"));
        switch (result.outcome()) {
            case TIE -> lines.add("A tie awaits its lot.");
            case LOT -> lines.add("Lots have settled every tie.");
            case PENDING -> lines.add("No seats yet: a district has no votes so far.");
            case UNIQUE -> {}
        }
        lines.add("");
    }

    private void magnitudes() {
        var magnitudes = result.magnitudes();
        if (magnitudes != null) {
            lines.add("Seats by district: population ÷ " + magnitudes.divisor() + ", standard rounding");
            var table = new TextColumns();
            table.add("District", "Population", "Seats ");
            for (var district : result.districts()) {
                table.add(district.id(), "" + district.population(), district.seats() + mark(district.tie()));
            }
            lines.addAll(table.lines());
        }
    }

    private void parties() {
        if (result.stage() == Stage.VOTES) {
            return;
        }
        var divisor = result.divisor();
        lines.add(
                divisor == null
                        ? "Seats by party" + (result.seatsGiven() ? ", as given" : "")
                        : "Seats by party: support ÷ " + divisor + ", "
                                + rounding(result.rules().superRounding()));
        var table = new TextColumns();
        table.add("Party", "Support", "Seats ", "");
        for (var party : result.parties()) {
            var remark = party.eligible() ? "" : "misses the quorum";
            table.add(party.id(), support(party.support()), party.seats() + mark(party.tie()), remark);
        }
        table.add(
                "Total",
                "",
                result.parties().stream().mapToInt(Result.PartyResult::seats).sum() + " ",
                "");
        lines.addAll(table.lines());
    }

    private static String support(Fraction support) {
        var rounded = support.rounded(2, RoundingMode.HALF_UP);
        return Fraction.of(rounded).equals(support) ? support.toString() : "≈ " + rounded.toPlainString();
    }

    private void lists() {
        boolean seated = result.stage() == Stage.LISTS;
        lines.add(
                seated
                        ? "Votes and [seats] by list: votes ÷ (district divisor × party divisor), "
                                + rounding(result.rules().subRounding())
                        : "Votes by list");
        var cells = new HashMap<List<String>, Cell>();
        result.cells().forEach(cell -> cells.put(List.of(cell.district(), cell.party()), cell));
        var table = new TextColumns();
        table.add(row("District", "Seats", seated ? "Divisor" : "", Result.PartyResult::id));
        if (seated) {
            table.add(row("Party divisor", "", "", party -> text(party.divisor())));
        }
        for (var district : result.districts()) {
            table.add(row(district.id(), "" + district.seats(), seated ? text(district.divisor()) : "", party -> {
                var cell = cells.get(List.of(district.id(), party.id()));
                return cell == null ? NONE : cell.votes() + (seated ? " [" + seats(cell) + "]" : "");
            }));
        }
        lines.addAll(table.lines());
    }

    private List<String> row(String name, String seats, String divisor, Function<Result.PartyResult, String> cell) {
        var row = new ArrayList<>(List.of(name, seats, divisor));
        result.parties().forEach(party -> row.add(cell.apply(party)));
        return row;
    }

    private String seats(Cell cell) {
        if (cell.guaranteed()) {
            legend.add("*  the district's strongest list, which is guaranteed a seat");
        }
        return (cell.seats() + mark(cell.tie())).strip() + (cell.guaranteed() ? "*" : "");
    }

    private void candidates() {
        var elected = new ArrayList<String>();
        for (var cell : result.cells()) {
            var names = new ArrayList<String>();
            for (var candidate : cell.candidates()) {
                if (candidate.mandate() != Mandate.SUBSTITUTE) {
                    boolean open = candidate.mandate() == Mandate.UNDECIDED;
                    names.add(candidate.name() + (open ? " (if the lot so decides)" : ""));
                }
            }
            if (cell.vacant() > 0) {
                names.add(English.count(cell.vacant(), "seat") + " without a candidate");
            }
            if (!names.isEmpty()) {
                elected.add(
                        TextColumns.printable(cell.district() + ", " + cell.party() + ": " + String.join("; ", names)));
            }
        }
        if (!elected.isEmpty()) {
            lines.add("Elected");
            lines.addAll(elected);
            lines.add("");
        }
    }

    private String mark(@Nullable Tie tie) {
        if (tie == null) {
            return " ";
        }
        var entry = switch (tie) {
            case OPEN -> "?  one more seat, if it wins the lot";
            case WON -> "+  won a seat by lot";
            case LOST -> "~  lost a seat by lot";
        };
        legend.add(entry);
        return entry.substring(0, 1);
    }

    private static String text(@Nullable Divisor divisor) {
        return divisor == null ? NONE : divisor.toString();
    }

    private static String rounding(Rounding rounding) {
        return rounding == Rounding.UP || rounding == Rounding.DOWN
                ? "rounded " + Keywords.of(rounding)
                : Keywords.of(rounding) + " rounding";
    }
}
