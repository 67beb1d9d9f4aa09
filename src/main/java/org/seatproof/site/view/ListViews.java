package org.seatproof.site.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.District;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.explain.margin.Margins;
import org.seatproof.site.chart.Coordinates;
import org.seatproof.site.figure.Figure;
import org.seatproof.site.figure.WorkedRounding;
import org.seatproof.site.figure.WorkedSupport;

/** The views of all lists of an election, by district and by party. */
final class ListViews {
    private record Key(String district, String party) {}

    private final IndexedResult index;
    private final SeatChanges changes;
    private final People people;
    private final Map<Key, ListView> views = new LinkedHashMap<>();
    private final Map<String, WorkedRounding.Printed> districtDivisors = new HashMap<>();
    private final Map<String, WorkedRounding.Printed> partyDivisors = new HashMap<>();
    private final Map<String, Double> bestInDistrict = new HashMap<>();
    private final Map<String, Double> bestOfParty = new HashMap<>();

    ListViews(ElectionInputs inputs, IndexedResult index) {
        this.index = index;
        this.people = People.today(inputs.proved());
        var result = inputs.proved().result();
        result.districts().forEach(district -> putPrinted(districtDivisors, district.id(), district.divisor()));
        result.parties().forEach(party -> putPrinted(partyDivisors, party.id(), party.divisor()));
        for (var cell : result.cells()) {
            bestInDistrict.merge(cell.district(), fraction(cell), Math::max);
            bestOfParty.merge(cell.party(), fraction(cell), Math::max);
        }
        var margins = new HashMap<Key, Margins.ListMargins>();
        if (inputs.facts().margins() != null) {
            inputs.facts().margins().lists().forEach(list -> margins.put(new Key(list.district(), list.party()), list));
        }
        changes = new SeatChanges(inputs.proved(), inputs.previous());
        var stated = new HashMap<String, District>();
        inputs.proved().election().districts().forEach(district -> stated.put(district.id(), district));
        for (var cell : result.cells()) {
            var key = new Key(cell.district(), cell.party());
            var list =
                    Objects.requireNonNull(stated.get(cell.district())).lists().get(cell.party());
            views.put(key, view(cell, list == null ? null : list.actual(), margins.get(key)));
        }
    }

    @Nullable
    ListView find(String district, String party) {
        return views.get(new Key(district, party));
    }

    ListView get(String district, String party) {
        return Objects.requireNonNull(find(district, party));
    }

    SeatChanges changes() {
        return changes;
    }

    List<ListView> all() {
        return List.copyOf(views.values());
    }

    /** A district's lists, the strongest first. */
    List<ListView> in(String district) {
        return index.result().parties().stream()
                .flatMap(party -> Stream.ofNullable(find(district, party.id())))
                .sorted(Comparator.comparingLong(ListView::votes).reversed())
                .toList();
    }

    /** A party's lists, in the order of the districts. */
    List<ListView> of(String party) {
        return index.result().districts().stream()
                .flatMap(district -> Stream.ofNullable(find(district.id(), party)))
                .toList();
    }

    private static void putPrinted(Map<String, WorkedRounding.Printed> printed, String id, @Nullable Divisor divisor) {
        if (divisor != null) {
            printed.put(id, WorkedRounding.Printed.of(divisor));
        }
    }

    private double fraction(Result.Cell cell) {
        return (double) cell.votes() / Math.max(1, index.votes(cell.district()));
    }

    private ListView view(Result.Cell cell, @Nullable Integer actual, Margins.@Nullable ListMargins margins) {
        var rules = index.result().rules();
        var district = index.districts().get(cell.district());
        var party = index.parties().get(cell.party());
        var districtDivisor = districtDivisors.get(cell.district());
        var partyDivisor = partyDivisors.get(cell.party());
        int magnitude = index.district(cell.district()).seats();
        var stage = index.result().stage();
        var worked = districtDivisor == null || partyDivisor == null
                ? null
                : WorkedRounding.cell(cell, districtDivisor, partyDivisor, rules.subRounding());
        return new ListView(
                district,
                party,
                index.column(cell.party()),
                ListView.href(district, party),
                cell.votes(),
                Figure.percent(Fraction.of(cell.votes()), Fraction.of(index.votes(cell.district())), rules.quorum()),
                index.votes(cell.district()) > 0,
                Coordinates.bar(fraction(cell), bestInDistrict.getOrDefault(cell.district(), 0.0)),
                Coordinates.bar(fraction(cell), bestOfParty.getOrDefault(cell.party(), 0.0)),
                index.party(cell.party()).eligible(),
                cell.seats(),
                cell.tie(),
                cell.guaranteed(),
                changes.of(cell),
                actual == null || stage != Result.Stage.LISTS ? null : ActualComparison.of(actual, cell.seats()),
                rules.support() == Rules.Support.VOTES || magnitude == 0
                        ? null
                        : WorkedSupport.of(cell.votes(), magnitude, rules.support() == Rules.Support.ROUNDED),
                worked,
                worked == null ? ListView.Unworked.of(stage, index.verdict(cell.party())) : null,
                cell.candidates(),
                CandidateGroups.of(people, stage, cell),
                cell.vacant(),
                margins == null ? null : MarginView.of(margins.toGain(), index),
                margins == null ? null : MarginView.of(margins.toLose(), index));
    }
}
