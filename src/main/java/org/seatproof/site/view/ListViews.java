package org.seatproof.site.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Party;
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
    private final Map<Key, ListView> views = new LinkedHashMap<>();
    private final Map<String, WorkedRounding.Printed> districtDivisors = new HashMap<>();
    private final Map<String, WorkedRounding.Printed> partyDivisors = new HashMap<>();
    private final Map<String, Double> bestInDistrict = new HashMap<>();
    private final Map<String, Double> bestOfParty = new HashMap<>();

    ListViews(ElectionInputs inputs, IndexedResult index) {
        this.index = index;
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
        var changes = changes(inputs);
        for (var cell : result.cells()) {
            var key = new Key(cell.district(), cell.party());
            views.put(key, view(cell, changes.get(key), margins.get(key)));
        }
    }

    @Nullable
    ListView find(String district, String party) {
        return views.get(new Key(district, party));
    }

    ListView get(String district, String party) {
        return Objects.requireNonNull(find(district, party));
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

    private static Map<Key, Integer> changes(ElectionInputs inputs) {
        var changes = new HashMap<Key, Integer>();
        if (inputs.previous() == null || inputs.proved().result().stage() != Result.Stage.LISTS) {
            return changes;
        }
        var before = new BodyTotals(inputs.previous());
        var seatsBefore = before.seatsByDistrict();
        var predecessors = inputs.proved().election().parties().stream()
                .collect(Collectors.toMap(Party::id, before::predecessors));
        for (var cell : inputs.proved().result().cells()) {
            var seats = seatsBefore.get(cell.district());
            if (seats != null) {
                int held = predecessors.getOrDefault(cell.party(), List.of()).stream()
                        .mapToInt(id -> seats.getOrDefault(id, 0))
                        .sum();
                changes.put(new Key(cell.district(), cell.party()), cell.seats() - held);
            }
        }
        return changes;
    }

    private ListView view(Result.Cell cell, @Nullable Integer change, Margins.@Nullable ListMargins margins) {
        var rules = index.result().rules();
        var district = index.districts().get(cell.district());
        var party = index.parties().get(cell.party());
        var districtDivisor = districtDivisors.get(cell.district());
        var partyDivisor = partyDivisors.get(cell.party());
        int magnitude = index.district(cell.district()).seats();
        return new ListView(
                district,
                party,
                ListView.href(district, party),
                cell.votes(),
                Figure.percent(Fraction.of(cell.votes()), Fraction.of(index.votes(cell.district()))),
                Coordinates.bar(fraction(cell), bestInDistrict.getOrDefault(cell.district(), 0.0)),
                Coordinates.bar(fraction(cell), bestOfParty.getOrDefault(cell.party(), 0.0)),
                index.party(cell.party()).eligible(),
                cell.seats(),
                cell.tie(),
                cell.guaranteed(),
                change,
                rules.support() == Rules.Support.VOTES || magnitude == 0
                        ? null
                        : WorkedSupport.of(cell.votes(), magnitude, rules.support() == Rules.Support.ROUNDED),
                districtDivisor == null || partyDivisor == null
                        ? null
                        : WorkedRounding.cell(cell, districtDivisor, partyDivisor, rules.subRounding()),
                cell.candidates(),
                CandidateGroups.of(cell, index.result().stage()),
                cell.vacant(),
                margins == null ? null : MarginView.of(margins.toGain(), index),
                margins == null ? null : MarginView.of(margins.toLose(), index));
    }
}
