package org.seatproof.input.electionfile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Panachage;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.Value;

/** Reads how the lists' party votes came about. The pages print these sums, so what does not add up is an error. */
final class VoteOriginsReader {
    private static final String UNHEADED = "unheaded";

    private VoteOriginsReader() {}

    /** A place's figures, by party id. */
    static Map<String, ListFigures> figures(Fields place, DeclaredIds parties) {
        var figures = new LinkedHashMap<String, ListFigures>();
        BiConsumer<String, Function<Long, ListFigures>> read = (key, alone) -> {
            for (var list : place.members(key, "{A: 120, B: 75}")) {
                var count = NumberValues.count(list).map(alone);
                parties.find(list.key())
                        .ifPresent(id -> count.ifPresent(it -> figures.merge(id, it, ListFigures::orElse)));
            }
        };
        read.accept("additionalVotes", count -> new ListFigures(count, null, null));
        read.accept("unchangedBallots", count -> new ListFigures(null, count, null));
        read.accept("changedBallots", count -> new ListFigures(null, null, count));
        return figures;
    }

    /** @param own the party whose list or candidate receives it; empty after an error */
    static Panachage panachage(Value value, Optional<String> own, DeclaredIds parties) {
        var from = new LinkedHashMap<String, Long>();
        for (var heading : value.members("{B: 718, unheaded: 6389}")) {
            boolean unheaded =
                    heading.name().equals(UNHEADED) && !parties.namesById().containsKey(UNHEADED);
            var id = unheaded ? Optional.of(Panachage.UNHEADED) : parties.find(heading.key());
            if (id.isPresent() && id.equals(own)) {
                heading.key().error("a list's own ballots are no panachage", "Remove them: they follow from the rest.");
            }
            NumberValues.count(heading).ifPresent(count -> id.ifPresent(known -> from.put(known, count)));
        }
        return new Panachage(from);
    }

    /** Once the district has its sums. A fault in a municipality is not told again of its district. */
    static void check(DistrictDraft draft, District district) {
        var problems = draft.fields.whole().problems();
        int errors = problems.errors();
        for (var each : draft.municipalities.values()) {
            var it = each.municipality;
            var place = new Sums(it.name().in(""), each.at, problems);
            it.listFigures()
                    .forEach((party, figures) -> place.checkList(
                            party, it.votes().get(party), it.candidateVotes().getOrDefault(party, List.of()), figures));
            place.checkBallots(it.ballots(), it.votes().keySet().stream().map(it::figures));
        }
        if (problems.errors() > errors) {
            return;
        }
        var whole = new Sums(district.id(), draft.at(), problems);
        Stream.of(draft.figures, draft.panachage, draft.alternates)
                .flatMap(byParty -> byParty.keySet().stream())
                .filter(party -> !district.lists().containsKey(party))
                .forEach(party -> whole.checkList(party, null, List.of(), ListFigures.UNKNOWN));
        district.lists().forEach((party, list) -> {
            whole.checkList(
                    party,
                    list.votes(),
                    list.candidates().stream().map(Candidate::votes).toList(),
                    list.figures());
            long additional = Objects.requireNonNullElse(list.figures().additionalVotes(), 0L);
            whole.checkPanachage(party, list.panachage(), list.votes() - additional);
            list.candidates()
                    .forEach(person -> whole.checkPanachage(person.name(), person.panachage(), person.votes()));
        });
        whole.checkBallots(
                district.ballots(), district.lists().values().stream().map(District.PartyList::figures));
    }

    /** The checks of one place. */
    private record Sums(String name, Location at, Problems problems) {
        void checkList(String party, @Nullable Long votes, List<Long> candidates, ListFigures figures) {
            var additional = figures.additionalVotes();
            var ofCandidates = candidates.stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
            if (votes == null) {
                error(party, "has further figures, but no list", "Give its party votes, or remove them.");
            } else if (additional != null
                    && (candidates.isEmpty()
                            ? additional > votes
                            : !ofCandidates.equals(BigInteger.valueOf(votes - additional)))) {
                var has = "has " + (candidates.isEmpty() ? "" : ofCandidates + " candidate votes and ");
                error(
                        party,
                        has + additional + " additional votes, but " + votes + " party votes",
                        "Party votes are the votes of all the list's candidates and its additional votes. Check the three.");
            }
        }

        void checkPanachage(String receiver, Panachage panachage, long votes) {
            if (panachage.isKnown() && panachage.total() > votes) {
                error(
                        receiver,
                        "has " + panachage.total() + " votes from other ballots, but only " + votes
                                + " candidate votes in all",
                        "Under \"panachage\", the outer key receives the votes, and the inner one heads the ballot.");
            }
        }

        void checkBallots(Ballots ballots, Stream<ListFigures> lists) {
            var kinds = new ArrayList<@Nullable Long>();
            lists.forEach(list -> kinds.add(list.ballots()));
            kinds.add(ballots.unheaded());
            kinds.add(ballots.blank());
            kinds.add(ballots.invalid());
            long sum = kinds.stream()
                    .mapToLong(count -> Objects.requireNonNullElse(count, 0L))
                    .sum();
            if (ballots.cast() != null && !kinds.contains(null) && sum != ballots.cast()) {
                problems.error(
                        at,
                        "the unchanged, changed, unheaded, blank and invalid ballots of " + English.quoted(name)
                                + " add up to " + sum + ", not " + ballots.cast(),
                        "Check them, and that no list is missing.");
            }
        }

        private void error(String who, String cause, String remedy) {
            problems.error(at, English.quoted(who) + " in " + English.quoted(name) + " " + cause, remedy);
        }
    }
}
