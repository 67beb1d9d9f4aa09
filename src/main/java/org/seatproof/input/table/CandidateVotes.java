package org.seatproof.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problems;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Panachage;
import org.seatproof.input.table.CandidateTableReader.Entry;

/** Adds one district's candidates to its party votes: their sums, and their votes in each counted municipality. */
final class CandidateVotes {
    private final HeadedTable table;
    private final Problems problems;
    private final VoteTable into;
    private final CollectedDistrict district;
    private final Map<String, List<Entry>> lists;

    /** The lists are by party, each in the order of the ballot. */
    CandidateVotes(HeadedTable table, VoteTable into, String id, Map<String, List<Entry>> lists) {
        this.table = table;
        this.problems = table.problems;
        this.into = into;
        this.lists = lists;
        district = into.districts.computeIfAbsent(
                id, unused -> new CollectedDistrict(id, table.header().cell(0)));
    }

    /** A district is {@code countedElsewhere} if the election file itself has its party votes. */
    void add(boolean countedElsewhere) {
        var partyVotes = district.votes();
        boolean begun = partyVotes.values().stream().anyMatch(votes -> votes.value() > 0);
        boolean complete = begun && district.municipalities.values().stream().allMatch(CollectedPlace::counted);
        // A municipality whose cells are blank for every candidate is not counted yet.
        var reported = entries()
                .flatMap(entry -> entry.votes().keySet().stream().filter(place -> votes(entry, place) != null))
                .collect(Collectors.toSet());
        lists.forEach((party, list) -> {
            var sums = list.stream().map(CandidateVotes::sum).toList();
            boolean anyVotes = sums.stream().flatMap(Optional::stream).anyMatch(sum -> sum.value() > 0);
            boolean unlisted = !partyVotes.containsKey(party);
            if (unlisted && (complete || (anyVotes && (begun || table.request().onCommandLine())))) {
                error(
                        list.get(0),
                        English.quoted(party) + " has a candidate in " + English.quoted(district.id)
                                + " but no party votes there",
                        "Add the list's votes, or remove its candidates.");
            } else if (countedElsewhere || (begun && !unlisted)) {
                list.forEach(entry -> requireVotes(entry, reported));
            }
            if (district.candidates.put(
                            party,
                            list.stream()
                                    .map(entry -> withVotes(
                                            entry,
                                            from -> partyVotes.containsKey(from) || lists.containsKey(from),
                                            begun || countedElsewhere))
                                    .toList())
                    != null) {
                error(
                        list.get(0),
                        "the list of " + English.quoted(party) + " is in two tables",
                        "Give each list once.");
            }
            into.parties.putIfAbsent(party, table.header().cell(0));
            into.candidateLists.put(
                    List.of(district.id, "candidates", party), list.get(0).at());
            list.stream()
                    .flatMap(entry -> entry.votes().values().stream())
                    .flatMap(Optional::stream)
                    .filter(figure -> figure.cell().equals(table.sheet().openEnd()))
                    .forEach(last -> CutOff.checkAmong(table, alike(last, list)));
        });
        addToMunicipalities();
    }

    private Stream<Entry> entries() {
        return lists.values().stream().flatMap(List::stream);
    }

    private static @Nullable TableFigure votes(Entry entry, String municipality) {
        return entry.votes().getOrDefault(municipality, Optional.empty()).orElse(null);
    }

    private static Optional<TableFigure> sum(Entry entry) {
        return entry.votes().values().stream().flatMap(Optional::stream).reduce(TableFigure::plus);
    }

    /** The list's figures in the place of this one. */
    private List<TableFigure> alike(TableFigure figure, List<Entry> list) {
        var place = figure.cell().row().text(table.municipalityIdColumn());
        return list.stream()
                .flatMap(entry -> Stream.ofNullable(votes(entry, place)))
                .toList();
    }

    private Candidate withVotes(Entry entry, Predicate<String> stands, boolean begun) {
        var sum = sum(entry);
        sum.ifPresent(votes -> StatedTotals.checkLimit(votes, problems));
        return entry.person().with(person -> {
            person.votes = sum.map(TableFigure::value).orElse(0L);
            person.panachage = begun ? PanachageColumns.known(entry.panachage(), stands) : Panachage.UNKNOWN;
        });
    }

    private void requireVotes(Entry entry, Set<String> reported) {
        if (sum(entry).isEmpty()
                || entry.votes().keySet().stream()
                        .anyMatch(place -> reported.contains(place) && votes(entry, place) == null)) {
            error(
                    entry,
                    "the candidate " + English.quoted(entry.person().name())
                            + " has no votes, although the district has",
                    "Write the candidate's votes, also for each municipality; 0 for none.");
        }
    }

    private void error(Entry entry, String cause, String remedy) {
        problems.error(entry.at(), cause, remedy);
    }

    /** Only if every candidate's votes are given for just the municipalities that have party votes. */
    private void addToMunicipalities() {
        var counted = new LinkedHashMap<>(district.municipalities);
        counted.values().removeIf(place -> !place.counted());
        if (counted.isEmpty() || entries().anyMatch(entry -> entry.votes().containsKey(""))) {
            return;
        }
        var stray =
                entries().filter(entry -> !addsUpIn(entry, counted.keySet())).findFirst();
        if (stray.isPresent()) {
            problems.doubt(
                    stray.get().at(),
                    "the candidate " + English.quoted(stray.get().person().name())
                            + " has votes in a municipality that has no party votes",
                    "Only the candidates' sums are kept. Check that both tables are of the same count, and spell the municipalities alike.",
                    Acceptance.token("source-candidates", district.id));
            return;
        }
        counted.forEach((id, place) -> lists.forEach((party, list) -> {
            var lacking = list.stream()
                    .filter(entry -> votesIn(entry, id).isEmpty())
                    .map(entry -> English.quoted(entry.person().name()))
                    .toList();
            if (!lacking.isEmpty() && place.votesOf(party) > 0) {
                district.doubtGap(id, lacking, table.request(), problems);
            }
            place.candidateVotes.put(
                    party,
                    list.stream().map(entry -> votesIn(entry, id).orElse(0L)).toList());
        }));
    }

    private boolean addsUpIn(Entry entry, Set<String> municipalities) {
        return municipalities.stream()
                        .mapToLong(id -> votesIn(entry, id).orElse(0L))
                        .reduce(0, StatedTotals::sum)
                == sum(entry).map(TableFigure::value).orElse(0L);
    }

    /** The table may call a municipality by its id or by its name. */
    private Optional<Long> votesIn(Entry entry, String id) {
        var key = entry.votes().containsKey(id) ? id : district.nameOf(id);
        return Optional.ofNullable(votes(entry, key)).map(TableFigure::value);
    }
}
