package org.seatproof.site.download;

import static org.seatproof.site.download.CsvColumn.decimal;
import static org.seatproof.site.download.CsvColumn.divisor;
import static org.seatproof.site.download.CsvColumn.flag;
import static org.seatproof.site.download.CsvColumn.keyword;
import static org.seatproof.site.download.CsvColumn.text;
import static org.seatproof.site.download.CsvColumn.whole;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Municipality;
import org.seatproof.site.download.ResultRows.CandidateRow;
import org.seatproof.site.download.ResultRows.DistrictRow;
import org.seatproof.site.download.ResultRows.ListRow;
import org.seatproof.site.download.ResultRows.PartyRow;

/** The CSV tables of the result itself: one row for each list, party, candidate, or list in a municipality. */
final class ResultTables {
    private static final String TIE = "open, won or lost, where a lot decides.";
    private static final String ACTUAL = "In a study, the seats under the law in force, as the source states them.";
    private static final String DIFFERENCE = "In a study, seats minus actual.";

    private static final CsvColumn<DistrictRow> DISTRICT =
            text("district", "The district's id.", row -> row.result().id());
    private static final CsvColumn<DistrictRow> DISTRICT_NAME = text("district_name", "Its name.", DistrictRow::name);
    private static final CsvColumn<PartyRow> PARTY =
            text("party", "The party's id.", row -> row.result().id());
    private static final CsvColumn<PartyRow> PARTY_NAME = text("party_name", "Its name.", PartyRow::name);

    /** The party is null for an uncounted municipality whose lists are not known. */
    private record MunicipalRow(
            DistrictRow district,
            Municipality municipality,
            @Nullable PartyRow party) {}

    private ResultTables() {}

    static List<CsvTable<?>> of(ResultRows rows) {
        var tables = new ArrayList<CsvTable<?>>(List.of(lists(rows), parties(rows)));
        Stream.of(candidates(rows), municipalities(rows))
                .filter(table -> !table.rows().isEmpty())
                .forEach(tables::add);
        return tables;
    }

    private static CsvTable<ListRow> lists(ResultRows rows) {
        boolean known = rows.hasListSeats();
        return new CsvTable<>(
                "lists",
                "Votes and seats of each party's list in each district.",
                rows.lists(),
                List.of(
                        DISTRICT.via(ListRow::district),
                        DISTRICT_NAME.via(ListRow::district),
                        PARTY.via(ListRow::party),
                        PARTY_NAME.via(ListRow::party),
                        whole(
                                "votes",
                                "The list's party votes.",
                                list -> list.result().votes()),
                        whole(
                                "seats",
                                "Its seats; the lower number while a lot is open.",
                                list -> known ? list.result().seats() : null),
                        whole(
                                "magnitude",
                                "The district's seats.",
                                list -> list.district().result().seats()),
                        divisor(
                                "district_divisor",
                                list -> list.district().result().divisor()),
                        divisor("party_divisor", list -> list.party().result().divisor()),
                        keyword("tie", TIE, list -> list.result().tie()),
                        flag(
                                "guaranteed",
                                "Whether it owes its seat to the majority condition.",
                                list -> list.result().guaranteed()),
                        whole(
                                "vacant",
                                "Its seats without a candidate.",
                                list -> known ? list.result().vacant() : null),
                        flag(
                                "fully_counted",
                                "Whether the district is fully counted.",
                                list -> list.district().fullyCounted()),
                        whole("actual", ACTUAL, ListRow::actual),
                        whole(
                                "difference",
                                DIFFERENCE,
                                list -> difference(known, list.result().seats(), list.actual()))));
    }

    private static CsvTable<PartyRow> parties(ResultRows rows) {
        boolean known = rows.hasPartySeats();
        return new CsvTable<>(
                "parties",
                "Support and seats of each party.",
                rows.parties(),
                List.of(
                        PARTY,
                        PARTY_NAME,
                        whole(
                                "votes",
                                "The sum of its lists' party votes. For shares of voters, use support.",
                                PartyRow::votes),
                        decimal(
                                "support",
                                "Its support, to six places.",
                                party -> party.result()
                                        .support()
                                        .rounded(6, RoundingMode.HALF_UP)
                                        .stripTrailingZeros()),
                        text(
                                "support_exact",
                                "Exact: a decimal or p/q.",
                                party -> party.result().support().toString()),
                        flag(
                                "eligible",
                                "Whether it takes part, on the votes counted.",
                                party -> known ? party.result().eligible() : null),
                        whole(
                                "seats",
                                "Its seats; the lower number while a lot is open.",
                                party -> known ? party.result().seats() : null),
                        divisor("party_divisor", party -> party.result().divisor()),
                        keyword("tie", TIE, party -> party.result().tie()),
                        whole(
                                "other_seats",
                                "Its seats that were filled outside the method.",
                                party -> otherSeats(rows, party)),
                        flag(
                                "competes",
                                "False if it only counts in the totals.",
                                party -> party.stated().competes()),
                        flag(
                                "exempt",
                                "Whether it need not reach the quorum.",
                                party -> party.stated().exempt()),
                        whole("actual", ACTUAL, PartyRow::actual),
                        whole(
                                "difference",
                                DIFFERENCE,
                                party -> difference(known, party.result().seats(), party.actual())),
                        whole(
                                "at_least",
                                "During the count, the seats that it has whatever the remaining electors do.",
                                party -> party.bounds() == null
                                        ? null
                                        : party.bounds().atLeast()),
                        whole(
                                "at_most",
                                "During the count, the most seats that it can still reach.",
                                party -> party.bounds() == null
                                        ? null
                                        : party.bounds().atMost())));
    }

    private static CsvTable<CandidateRow> candidates(ResultRows rows) {
        return new CsvTable<>(
                "candidates",
                "Votes and rank of each candidate.",
                rows.candidates(),
                List.of(
                        DISTRICT.via(row -> row.list().district()),
                        DISTRICT_NAME.via(row -> row.list().district()),
                        PARTY.via(row -> row.list().party()),
                        PARTY_NAME.via(row -> row.list().party()),
                        text("candidate", "The name.", row -> row.result().name()),
                        whole(
                                "position",
                                "The place on the ballot.",
                                row -> row.result().position()),
                        whole(
                                "votes",
                                "The candidate's own votes.",
                                row -> row.result().votes()),
                        whole(
                                "rank",
                                "The rank on the list, by votes.",
                                row -> row.result().rank()),
                        keyword(
                                "mandate",
                                "elected, undecided or substitute.",
                                row -> rows.hasListSeats() ? row.result().mandate() : null),
                        keyword("tie", TIE, row -> row.result().tie()),
                        text(
                                "candidate_id",
                                "An id that stays the same across updates.",
                                row -> row.stated().id()),
                        flag(
                                "incumbent",
                                "Whether the candidate was a member before.",
                                row -> row.stated().incumbent()),
                        whole("born", "The year of birth.", row -> row.stated().birthYear()),
                        text(
                                "residence",
                                "The place of residence.",
                                row -> row.stated().residence()),
                        text(
                                "occupation",
                                "The occupation.",
                                row -> row.stated().occupation())));
    }

    private static CsvTable<MunicipalRow> municipalities(ResultRows rows) {
        var all = new ArrayList<MunicipalRow>();
        for (var district : rows.districts()) {
            for (var municipality : district.stated().municipalities()) {
                if (municipality.votes().isEmpty()) {
                    all.add(new MunicipalRow(district, municipality, null));
                }
                rows.parties().stream()
                        .filter(party ->
                                municipality.votes().containsKey(party.result().id()))
                        .forEach(party -> all.add(new MunicipalRow(district, municipality, party)));
            }
        }
        var repeated = " It is the municipality's, and is repeated in each of its rows.";
        return new CsvTable<>(
                "municipalities",
                "Votes of each list in each municipality.",
                all,
                List.of(
                        DISTRICT.via(MunicipalRow::district),
                        DISTRICT_NAME.via(MunicipalRow::district),
                        text(
                                "municipality",
                                "The municipality's id, unique in its district.",
                                row -> row.municipality().id()),
                        text(
                                "municipality_name",
                                "Its name.",
                                row -> row.municipality().name().in(rows.language())),
                        flag(
                                "counted",
                                "Whether it is counted.",
                                row -> row.municipality().counted()),
                        text(
                                "party",
                                "The party's id.",
                                row -> row.party() == null
                                        ? null
                                        : row.party().result().id()),
                        text(
                                "party_name",
                                "Its name.",
                                row -> row.party() == null ? null : row.party().name()),
                        whole(
                                "votes",
                                "The list's party votes there.",
                                row -> row.party() == null
                                                || !row.municipality().counted()
                                        ? null
                                        : row.municipality()
                                                .votes()
                                                .get(row.party().result().id())),
                        whole(
                                "electorate",
                                "The number of electors." + repeated,
                                row -> row.municipality().ballots().electorate()),
                        whole(
                                "ballots",
                                "The number of ballots cast." + repeated,
                                row -> row.municipality().ballots().cast()),
                        whole(
                                "blank_ballots",
                                "The number of blank ones." + repeated,
                                row -> row.municipality().ballots().blank()),
                        whole(
                                "invalid_ballots",
                                "The number of invalid ones." + repeated,
                                row -> row.municipality().ballots().invalid())));
    }

    private static @Nullable Integer difference(boolean known, int seats, @Nullable Integer actual) {
        return known && actual != null ? seats - actual : null;
    }

    private static int otherSeats(ResultRows rows, PartyRow party) {
        return rows.election().otherSeats().stream()
                .mapToInt(other -> other.byParty().getOrDefault(party.result().id(), 0))
                .sum();
    }
}
