package org.seatproof.site.place;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.Page;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.view.NamedLink;
import org.seatproof.site.view.PartyView;

/** Adds the municipalities to an election's site. */
public final class PlacePages {

    /** @param places what any of the election's templates may show of them */
    record Model(Places places) {}

    /**
     * The municipalities in brief.
     *
     * @param byDistrict those of each district that has any
     * @param tables the pages that show one figure for all of them
     */
    public record Places(
            int count,
            int counted,
            boolean mapped,
            List<InDistrict> byDistrict,
            List<TableLink> tables,
            @Nullable Swing swing) {}

    public record InDistrict(String district, List<Entry> municipalities) {}

    public record Entry(NamedLink tag, boolean counted) {}

    public record TableLink(
            PlaceTable.Subject subject, @Nullable NamedLink party, String href) {}

    record TableModel(PlaceTable placeTable, String href) {}

    record MunicipalityModel(MunicipalityView municipality) {}

    private PlacePages() {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null) {
            return SitePart.NONE;
        }
        var election = context.body().parts().get(0).election();
        var places = Place.all(election, view);
        var previous = new PreviousPlaces(context.previous(), places);
        var parties = view.parties().stream().map(PartyView::tag).toList();
        var tables = places.isEmpty() ? List.<TableModel>of() : tables(places, parties);
        var pages = new ArrayList<Page>();
        for (var table : tables) {
            var page = new Page("municipalities", table.href(), table);
            pages.add(pages.isEmpty() ? page.under(Page.Tab.DISTRICTS) : page);
        }

        for (var place : places) {
            var municipality = MunicipalityView.of(place, election.parties(), parties, previous);
            pages.add(new Page("municipality", place.tag().requireHref(), new MunicipalityModel(municipality)));
        }
        boolean mapped = places.stream().anyMatch(place -> place.shape() != null);
        if (mapped) {
            pages.add(new Page("municipalities-outline", "municipalities-outline.svg", null));
        }
        int counted =
                (int) places.stream().filter(place -> place.figures().counted()).count();
        var links = tables.stream()
                .filter(table -> isWorthALink(table.placeTable(), counted < places.size()))
                .map(table -> new TableLink(
                        table.placeTable().subject(), table.placeTable().party(), table.href()))
                .toList();
        var brief = new Places(
                places.size(), counted, mapped, byDistrict(places), links, Swing.of(election, view, places, previous));
        return new SitePart(pages, List.of(), new Model(brief));
    }

    /** These exist at every stage of the count, so that a link made on election night keeps working. */
    private static List<TableModel> tables(List<Place> places, List<NamedLink> parties) {
        var tables = new ArrayList<>(List.of(
                new TableModel(
                        PlaceTable.of(
                                PlaceTable.Subject.STRONGEST,
                                null,
                                places,
                                place -> PlaceFigure.strongest(place, parties)),
                        "municipalities.html"),
                new TableModel(
                        PlaceTable.of(PlaceTable.Subject.COUNTED, null, places, PlaceFigure::progress),
                        "municipalities-counted.html"),
                new TableModel(
                        PlaceTable.of(PlaceTable.Subject.TURNOUT, null, places, PlaceFigure::turnout),
                        "municipalities-turnout.html")));
        for (var party : parties) {
            tables.add(new TableModel(
                    PlaceTable.of(
                            PlaceTable.Subject.SHARE, party, places, place -> PlaceFigure.share(place, party.id())),
                    "municipalities-party-" + party.slug() + ".html"));
        }
        return tables;
    }

    private static boolean isWorthALink(PlaceTable table, boolean counting) {
        return switch (table.subject()) {
            case STRONGEST -> true;
            case COUNTED -> counting;
            case SHARE, TURNOUT ->
                table.rows().stream().anyMatch(row -> row.figure() instanceof PlaceFigure.Percentage);
        };
    }

    private static List<InDistrict> byDistrict(List<Place> places) {
        var groups = places.stream()
                .collect(Collectors.groupingBy(
                        place -> place.district().id(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                place -> new Entry(place.tag(), place.figures().counted()), Collectors.toList())));
        return groups.entrySet().stream()
                .map(group -> new InDistrict(group.getKey(), group.getValue()))
                .toList();
    }
}
