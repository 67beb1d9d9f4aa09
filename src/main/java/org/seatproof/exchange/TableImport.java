package org.seatproof.exchange;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.CandidateDetails;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.table.CandidateRow;
import org.seatproof.input.table.KnownLabels;
import org.seatproof.input.table.PublishedTables;
import org.seatproof.input.table.TableReader;
import org.seatproof.input.table.TableRecipe;
import org.seatproof.input.table.TableRequest;
import org.seatproof.input.table.VoteTable;
import org.seatproof.input.table.sheet.Sheet;

/** Reads an office's own tables: those of party votes, and beside them any of candidates, seats and electorates. */
final class TableImport {
    private final Delivery delivery;
    private final Problems problems;
    private final Map<String, VoteTable.Row> districts = new LinkedHashMap<>();

    private TableImport(Delivery delivery, Problems problems) {
        this.delivery = delivery;
        this.problems = problems;
    }

    /**
     * @param files the sheets of each file
     * @param earlier the election that is being updated; its places that the tables omit are not counted yet
     */
    static void read(
            List<List<Sheet>> files,
            ImportOptions options,
            @Nullable Election earlier,
            Delivery delivery,
            Problems problems) {
        var request = request(options, earlier);
        var tables = new TableImport(delivery, problems);
        var reader = new TableReader(request, new PublishedTables(), problems);
        tables.addVotes(reader.votes(files, true));
        var candidates = new TableReader(
                request.withLabels(known(delivery.contests.keySet()), known(delivery.partyOrder)),
                new PublishedTables(),
                problems);
        files.stream()
                .filter(reader::listsCandidates)
                .flatMap(file -> candidates.candidates(file, false).stream())
                .collect(Collectors.groupingBy(CandidateRow::district, LinkedHashMap::new, Collectors.toList()))
                .forEach(tables::addCandidates);
        if (takesZerosAsAwaited(options, earlier)
                && delivery.contests.values().stream()
                        .anyMatch(contest -> contest.counted.size() < contest.circles.size())) {
            delivery.notes.add(
                    "Any place with only zeros is taken as not counted yet. If nobody voted there, add --zeros counted.");
        }
        if (earlier != null) {
            earlier.districts()
                    .forEach(district -> tables.addOmitted(
                            district, Location.of(files.get(0).get(0).file())));
        }
    }

    private static TableRequest request(ImportOptions options, @Nullable Election earlier) {
        var confirmed = new HashSet<>(options.parties().keySet());
        confirmed.addAll(options.others());
        if (earlier != null) {
            earlier.parties().forEach(party -> confirmed.add(party.id()));
        }
        var recipe = options.recipe();
        if (takesZerosAsAwaited(options, earlier)) {
            recipe = recipe.withZeros(TableRecipe.Zeros.UNCOUNTED);
        }
        return new TableRequest(
                KnownLabels.NONE,
                KnownLabels.NONE,
                recipe,
                true,
                options.whatIf(),
                earlier != null,
                confirmed,
                options.candidateDetails());
    }

    /** While the count is said to go on, zeros are likelier a place that has not reported than one without votes. */
    private static boolean takesZerosAsAwaited(ImportOptions options, @Nullable Election earlier) {
        var status = options.status() != null || earlier == null
                ? options.status()
                : earlier.about().status();
        return options.recipe().zeros() == null && status == ElectionInfo.Status.INTERIM;
    }

    private static KnownLabels known(Collection<String> ids) {
        var names = new LinkedHashMap<String, List<String>>();
        ids.forEach(id -> names.put(id, List.of()));
        return new KnownLabels(names);
    }

    private void addVotes(VoteTable table) {
        delivery.partyOrder.addAll(table.parties());
        if (table.listsAddedUp() > 0) {
            delivery.notes.add("Where a party has several lists in a district, they are added up: "
                    + table.listsAddedUp() + " rows joined another.");
        }
        for (var row : table.rows()) {
            var seats = row.seats();
            var contest = Contest.summed(row.at(), row.district(), seats == null ? null : seats.value());
            row.votes().forEach((party, count) -> {
                var list = new DeliveredList(count.at(), "", party);
                var won = row.won().get(party);
                list.seats = won == null ? null : won.value();
                list.fullName = Optional.ofNullable(table.partyNames().get(party))
                        .map(Text::of)
                        .orElse(null);
                contest.lists.put(party, list);
            });
            addCircles(row, contest);
            delivery.contests.put(row.district(), contest);
            districts.put(row.district(), row);
        }
    }

    private void addCircles(VoteTable.Row row, Contest contest) {
        var votes = new LinkedHashMap<String, Long>();
        row.votes().forEach((party, count) -> votes.put(party, count.value()));
        var places = row.municipalities().isEmpty()
                ? List.of(new VoteTable.MunicipalityRow("", row.district(), row.at(), votes, row.turnout()))
                : row.municipalities();
        contest.circles.clear();
        contest.electorate = row.turnout().electorate();
        for (var place : places) {
            var turnout = place.turnout();
            contest.circles.put(place.id(), place.name());
            if (place.counted()) {
                contest.count(
                        place.id(),
                        new Contest.Counted(
                                place.at(),
                                turnout.electorate(),
                                turnout.cast(),
                                turnout.blank(),
                                turnout.invalid(),
                                place.votes(),
                                new HashMap<>()),
                        problems);
            } else {
                contest.await(place.id(), turnout.electorate());
            }
        }
    }

    private void addCandidates(String district, List<CandidateRow> rows) {
        var contest = Objects.requireNonNull(delivery.contests.get(district));
        var votes = Objects.requireNonNull(districts.get(district));
        var accepted = rows.stream().filter(row -> addCandidate(row, contest)).toList();
        boolean byMunicipality = accepted.stream()
                        .filter(row -> row.coversMunicipalities(votes, problems))
                        .count()
                == accepted.size();
        for (var row : accepted) {
            if (!byMunicipality) {
                contest.candidateTotals.put(keyOf(row), Objects.requireNonNull(row.votes()));
                continue;
            }
            for (var place : votes.municipalities()) {
                var counted = contest.counted.get(place.id());
                if (counted != null) {
                    counted.candidateVotes().put(keyOf(row), Objects.requireNonNullElse(row.votesIn(place), 0L));
                }
            }
        }
    }

    private boolean addCandidate(CandidateRow row, Contest contest) {
        var list = contest.lists.get(row.party());
        var votes = row.votes();
        var person = row.person();
        if (contest.counted.isEmpty() && (votes == null || votes == 0)) {
            // As in every import, a district's candidates come with its count.
            return false;
        }
        if (list == null) {
            problems.error(
                    row.at(),
                    English.quoted(row.party()) + " has a candidate in " + contest.label()
                            + " but no party votes there",
                    "Add the list's votes, or remove its candidates.");
        } else if (votes == null) {
            row.reportMissingVotes(problems);
        } else if (list.candidates.putIfAbsent(keyOf(row), row.name()) != null) {
            problems.error(row.at(), English.quoted(row.name()) + " is in two tables", "Give each candidate once.");
        } else {
            list.details.put(
                    keyOf(row),
                    new CandidateDetails(
                            person.id(),
                            person.incumbent(),
                            person.birthYear(),
                            person.residence(),
                            person.occupation()));
            return true;
        }
        return false;
    }

    private static String keyOf(CandidateRow row) {
        return row.party() + "\n" + row.name();
    }

    private void addOmitted(District earlier, Location whole) {
        if (earlier.hasNotBegun()) {
            delivery.contests.computeIfAbsent(earlier.id(), id -> Contest.summed(whole, id, null));
        }
        var contest = delivery.contests.get(earlier.id());
        if (contest == null
                || contest.counted.containsKey("")
                || earlier.municipalities().isEmpty()) {
            return;
        }
        contest.circles.remove("");
        earlier.municipalities()
                .forEach(place ->
                        contest.circles.putIfAbsent(place.id(), place.name().in("")));
    }
}
