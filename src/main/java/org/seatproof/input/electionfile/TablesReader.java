package org.seatproof.input.electionfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.files.ReferencedFiles;
import org.seatproof.input.table.CandidateRow;
import org.seatproof.input.table.KnownLabels;
import org.seatproof.input.table.PublishedTables;
import org.seatproof.input.table.RecipeKeys;
import org.seatproof.input.table.TableReader;
import org.seatproof.input.table.TableRecipe;
import org.seatproof.input.table.TableRequest;
import org.seatproof.input.table.VoteTable;
import org.seatproof.input.table.sheet.Sheet;

/** Fills the districts from the tables that {@code votes} and {@code candidates} name. */
final class TablesReader {
    private final Fields top;
    private final ReferencedFiles references;
    private final KeyLocations locations;
    private final DeclaredIds parties;
    private final DistrictsReader districts;
    private final Map<Path, List<Sheet>> opened = new LinkedHashMap<>();
    private final PublishedTables published = new PublishedTables();
    private boolean lacksVotes;

    TablesReader(
            Fields top,
            ReferencedFiles references,
            KeyLocations locations,
            DeclaredIds parties,
            DistrictsReader districts) {
        this.top = top;
        this.references = references;
        this.locations = locations;
        this.parties = parties;
        this.districts = districts;
    }

    void read() {
        var votes = read("votes", List.of("file", "districts"), (reader, files) -> reader.votes(files, false));
        lacksVotes = top.has("votes") && votes.isEmpty();
        districts.drafts().forEach(draft -> draft.seatsMayBeInTable = lacksVotes);
        votes.ifPresent(this::addVotes);
        var candidates = read("candidates", List.of("file"), (reader, files) -> reader.candidates(files.get(0), true))
                .orElse(List.of());
        candidates.forEach(this::addCandidate);
        var byDistrict = candidates.stream().collect(Collectors.groupingBy(CandidateRow::district));
        votes.ifPresent(table -> table.rows()
                .forEach(row -> new TablePlaces(districts.draft(row.district()), row)
                        .add(byDistrict.getOrDefault(row.district(), List.of()))));
        if (!top.whole().problems().anyError()) {
            opened.forEach(
                    (path, sheets) -> published.of(sheets).ifPresent(bytes -> references.publishAs(path, bytes)));
        }
    }

    /** Whether a table of votes is named but could not be read. */
    boolean lacksVotes() {
        return lacksVotes;
    }

    /** The key's value is a file's name, or a recipe in which {@code fileKeys} name files; the first is required. */
    private <T> Optional<T> read(
            String key, List<String> fileKeys, BiFunction<TableReader, List<List<Sheet>>, T> reading) {
        var value = top.optional(key).orElse(null);
        if (value == null) {
            return Optional.empty();
        }
        var problems = value.problems();
        int errors = problems.errors();
        var names = new ArrayList<Value>();
        var recipe = TableRecipe.NONE;
        if (value.isMapping()) {
            var fields = Fields.of(
                    value,
                    English.quoted(key),
                    Stream.concat(fileKeys.stream(), RecipeKeys.KEYS.stream()).toList());
            fields.required(fileKeys.get(0), key + ".csv").ifPresent(names::add);
            fileKeys.stream().skip(1).forEach(other -> fields.optional(other).ifPresent(names::add));
            recipe = RecipeKeys.read(fields);
        } else {
            names.add(value);
        }
        var files = names.stream()
                .flatMap(name -> references.follow(name, Limits.FILE_BYTES).stream())
                .toList();
        if (problems.errors() > errors
                || files.isEmpty()
                || !parties.complete()
                || !districts.declaredIds().complete()) {
            return Optional.empty();
        }
        var request = new TableRequest(
                known(districts.declaredIds()),
                known(parties),
                recipe.zeros() == null && says("status", "interim")
                        ? recipe.withZeros(TableRecipe.Zeros.UNCOUNTED)
                        : recipe,
                false,
                isStudy(),
                false,
                Set.of(),
                districts.candidateDetails());
        return problems.take(Problems.gather(own -> reading.apply(
                new TableReader(request, published, own),
                files.stream()
                        .map(file -> opened.computeIfAbsent(
                                file.path(), unused -> Sheet.read(file.name(), file.bytes(), own)))
                        .toList())));
    }

    private boolean isStudy() {
        return says("kind", "what-if");
    }

    private boolean says(String key, String word) {
        return top.optional(key)
                .flatMap(Value::typed)
                .filter(word::equalsIgnoreCase)
                .isPresent();
    }

    private static KnownLabels known(DeclaredIds declared) {
        return new KnownLabels(declared.namesById());
    }

    private void addVotes(VoteTable table) {
        table.rows().forEach(this::addVotes);
        if (districts.drafts().stream().anyMatch(DistrictDraft::anyVotes)
                && districts.drafts().stream().noneMatch(DistrictDraft::uncounted)
                && table.rows().stream().noneMatch(row -> row.votes().isEmpty())) {
            for (var party : parties.namesById().keySet()) {
                if (!table.parties().contains(party)) {
                    top.whole()
                            .problems()
                            .warning(
                                    locations.nearest(List.of("parties", party)),
                                    "the table of votes does not mention the party " + English.quoted(party),
                                    "Add its votes, or remove the party if it has no list anywhere.");
                }
            }
        }
    }

    private void addVotes(VoteTable.Row row) {
        var draft = districts.draft(row.district());
        locations.note(List.of("districts", draft.id, "votes"), row.at());
        row.votes().forEach((party, count) -> {
            draft.standing.add(party);
            draft.votes.put(party, count.value());
            locations.note(List.of("districts", draft.id, "votes", party), count.at());
        });
        if (isStudy() && !draft.fields.has("actual")) {
            row.won().forEach((party, won) -> draft.actual.put(party, (int) Math.min(won.value(), Limits.SEATS + 1L)));
        }
        var seats = row.seats();
        var problems = top.whole().problems();
        // Where the magnitudes come from population, they are not known yet.
        if (seats == null || (draft.fields.has("population") && top.has("seats"))) {
            return;
        }
        if (seats.value() > Limits.SEATS) {
            throw problems.fatal(seats.at(), NumberValues.tooManySeats(seats.value()), "Check the column of seats.");
        } else if (draft.seats == null) {
            draft.seats = (int) seats.value();
        } else if (draft.seats != seats.value()) {
            problems.error(
                    seats.at(),
                    English.quoted(draft.id) + " has " + seats.value() + " seats here, but " + draft.seats + " in "
                            + draft.at().file() + ":" + draft.at().line(),
                    "Correct one of the two.");
        }
    }

    private void addCandidate(CandidateRow row) {
        locations.note(List.of("districts", row.district(), "candidates", row.party()), row.at());
        var draft = districts.draft(row.district());
        if (row.votes() == null && draft.anyVotes()) {
            row.reportMissingVotes(top.whole().problems());
        }
        var candidate = row.person().with(copy -> copy.votes = Objects.requireNonNullElse(row.votes(), 0L));
        districts.addCandidate(draft, row.party(), candidate, row::at);
    }
}
