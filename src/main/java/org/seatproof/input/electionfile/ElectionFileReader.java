package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Parliament;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.files.ReferencedFiles;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.rules.RulesReader;

/** Reads an election file's top level, and hands each section to its reader. */
public final class ElectionFileReader {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "date",
            "status",
            "kind",
            "countedAt",
            "source",
            "sourceUrl",
            "legalBasis",
            "introduction",
            "notes",
            "corrections",
            "previous",
            "rules",
            "seats",
            "parties",
            "districts",
            "votes",
            "candidates",
            "map",
            "divisors",
            "lots",
            "waived",
            "otherSeats",
            "parts",
            "$schema");
    private static final List<String> OTHER_SEATS_KEYS = List.of("name", "seats", "parties");
    private static final List<String> OF_ONE_APPORTIONMENT =
            List.of("rules", "seats", "districts", "votes", "candidates", "map", "divisors", "lots", "waived");

    private final String id;
    private final ReferencedFiles references;
    private final KeyLocations locations;

    public ElectionFileReader(String id, ReferencedFiles references, KeyLocations locations) {
        this.id = id;
        this.references = references;
        this.locations = locations;
    }

    /** The election or the parliament, unless there is an error. */
    public Optional<ElectionOrParliament> read(Value root) {
        checkFormat(root);
        var top = Fields.of(root, "an election", KEYS);
        return top.stated("parts").isPresent() ? parliament(top) : election(top);
    }

    private static void checkFormat(Value root) {
        var file = Location.of(root.at().file());
        if (!root.isMapping()) {
            throw root.problems()
                    .fatal(
                            root.isNothing() ? file : root.at(),
                            root.isNothing() ? "the file is empty" : "this is not an election",
                            "An election has the keys title, date, parties and districts. \"seatproof new DIR\" writes an example.");
        }
        if (root.member("outcome").isPresent() && root.member("cells").isPresent()) {
            throw root.problems()
                    .fatal(file, "this is a result, not an election", "Check it with \"seatproof verify\".");
        }
        if (root.member("features").isPresent() && root.member("type").isPresent()) {
            throw root.problems().fatal(file, "this is a map, not an election", "Let its name end in .geojson.");
        }
        var format = root.member("format");
        long version = format.flatMap(NumberValues::count).orElse(1L);
        if (version != 1) {
            throw root.problems()
                    .fatal(
                            format.orElseThrow().at(),
                            "this version of seatproof reads format 1, not format " + version,
                            "Use a later seatproof, or write \"format: 1\" if the number is a slip.");
        }
    }

    private Optional<ElectionOrParliament> election(Fields top) {
        var parties = new PartiesReader(top, top.required("parties", "[{id: A}, {id: B}]"));
        var about = new ElectionInfoReader(id, top, references);
        var districts = new DistrictsReader(top, parties.roster(), about.saysInterim());
        var tables = new TablesReader(top, references, locations, parties.roster(), districts);
        tables.read();
        districts.checkVotes(tables.lacksVotes());
        var magnitudes = SeatNumbers.read(top, districts.drafts());
        magnitudes.total().ifPresent(parties::checkSeats);
        top.optional("map").ifPresent(map -> new MapReader(districts).read(map, references));
        var rules = RulesReader.read(top, about.date(), magnitudes.size().isPresent());
        var decisions = new DecisionsReader(top, parties.roster(), districts);
        var divisors = decisions.divisors();
        var lots = decisions.lots();
        var waived = decisions.waived();
        var otherSeats = otherSeats(top, parties.roster()::find);
        return about.read(districts.unfinished())
                .filter(unused -> !top.whole().problems().anyError())
                .map(read -> new Election(
                        id,
                        read,
                        rules,
                        parties.parties(),
                        districts.districts(),
                        magnitudes.size().orElse(null),
                        divisors.orElse(null),
                        lots,
                        waived,
                        otherSeats));
    }

    private Optional<ElectionOrParliament> parliament(Fields top) {
        for (var key : OF_ONE_APPORTIONMENT) {
            top.optional(key)
                    .ifPresent(value -> value.key()
                            .error(
                                    "a parliament with \"parts\" has no \"" + key + "\" of its own",
                                    "Move this to the file of each part."));
        }
        var parts = new DeclaredIds("part", "parts", top.stated("parts"), Limits.DISTRICTS);
        var ids = new ArrayList<String>();
        for (var item : parts.items()) {
            parts.declare(Optional.of(item)).ifPresent(ids::add);
            if (item.typed().equals(Optional.of(id))) {
                item.error("a parliament cannot be a part of itself", "List the ids of the other elections.");
            }
        }
        var parties = new PartiesReader(
                top,
                top.optional("parties")
                        .filter(list -> !list.isList() || !list.items().isEmpty()));
        parties.refuseSeats();
        var otherSeats = otherSeats(top, TextValues::id);
        return new ElectionInfoReader(id, top, references)
                .read(Optional.empty())
                .map(about -> new Parliament(id, about, ids, parties.parties(), otherSeats));
    }

    private static List<OtherSeats> otherSeats(Fields top, Function<Value, Optional<String>> party) {
        var all = new ArrayList<OtherSeats>();
        long total = 0;
        for (var item : top.items("otherSeats")) {
            var fields = Fields.of(item, "an item of \"otherSeats\"", OTHER_SEATS_KEYS);
            var name = fields.required("name", "Elected by majority").flatMap(TextValues::text);
            var seats = fields.required("seats", "27").flatMap(NumberValues::seats);
            var byParty = new LinkedHashMap<String, Integer>();
            for (var held : fields.optional("parties")
                    .map(value -> value.members("{A: 2, B: 1}"))
                    .orElse(List.of())) {
                var known = party.apply(held.key());
                NumberValues.seats(held).ifPresent(count -> known.ifPresent(key -> byParty.put(key, count)));
            }
            long sum = byParty.values().stream().mapToLong(Integer::longValue).sum();
            total += seats.orElse(0);
            if (total > Limits.SEATS) {
                throw item.problems().fatal(item.at(), NumberValues.tooManySeats(total), "Check the figures.");
            }
            if (seats.isPresent() && sum > seats.get()) {
                item.error(
                        "the parties hold " + sum + " of these " + seats.get() + " seats",
                        "Correct \"seats\" or the parties' figures.");
            } else if (name.isPresent() && seats.isPresent()) {
                all.add(new OtherSeats(name.get(), seats.get(), byParty));
            }
        }
        return all;
    }
}
