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
public final class MunicipalityPages {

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
            MunicipalityTable.Subject subject, @Nullable NamedLink party, String href) {}

    record TableModel(MunicipalityTable municipalityTable, String href) {}

    record MunicipalityModel(MunicipalityView municipality) {}

    private MunicipalityPages() {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null) {
            return SitePart.NONE;
        }
        var election = context.body().parts().get(0).election();
        var places = LocatedMunicipality.all(election, view);
        var previous = new PreviousPlaces(context.previous(), places);
        var parties = view.parties().stream().map(PartyView::tag).toList();
        var tables = places.isEmpty() ? List.<TableModel>of() : tables(places, parties);
        var pages = new ArrayList<Page>();
        for (var table : tables) {
            var page = new Page("municipalities", table.href(), table);
            pages.add(pages.isEmpty() ? page.under(Page.Tab.DISTRICTS) : page);
        }

        for (var municipality : places) {
            var shown = MunicipalityView.of(municipality, election.parties(), parties, previous);
            pages.add(new Page("municipality", municipality.tag().requireHref(), new MunicipalityModel(shown)));
        }
        boolean mapped = places.stream().anyMatch(municipality -> municipality.shape() != null);
        if (mapped) {
            pages.add(new Page("municipalities-outline", "municipalities-outline.svg", null));
        }
        int counted = (int) places.stream()
                .filter(municipality -> municipality.figures().counted())
                .count();
        var links = tables.stream()
                .filter(table -> isWorthALink(table.municipalityTable(), counted < places.size()))
                .map(table -> new TableLink(
                        table.municipalityTable().subject(),
                        table.municipalityTable().party(),
                        table.href()))
                .toList();
        var brief = new Places(
                places.size(), counted, mapped, byDistrict(places), links, Swing.of(election, view, places, previous));
        return new SitePart(pages, List.of(), new Model(brief));
    }

    /** These exist at every stage of the count, so that a link made on election night keeps working. */
    private static List<TableModel> tables(List<LocatedMunicipality> places, List<NamedLink> parties) {
        var tables = new ArrayList<>(List.of(
                new TableModel(
                        MunicipalityTable.of(
                                MunicipalityTable.Subject.STRONGEST,
                                null,
                                places,
                                municipality -> MunicipalityFigure.strongest(municipality, parties)),
                        "municipalities.html"),
                new TableModel(
                        MunicipalityTable.of(
                                MunicipalityTable.Subject.COUNTED, null, places, MunicipalityFigure::progress),
                        "municipalities-counted.html"),
                new TableModel(
                        MunicipalityTable.of(
                                MunicipalityTable.Subject.TURNOUT, null, places, MunicipalityFigure::turnout),
                        "municipalities-turnout.html")));
        for (var party : parties) {
            tables.add(new TableModel(
                    MunicipalityTable.of(
                            MunicipalityTable.Subject.SHARE,
                            party,
                            places,
                            municipality -> MunicipalityFigure.share(municipality, party.id())),
                    "municipalities-party-" + party.slug() + ".html"));
        }
        return tables;
    }

    private static boolean isWorthALink(MunicipalityTable table, boolean counting) {
        return switch (table.subject()) {
            case STRONGEST -> true;
            case COUNTED -> counting;
            case SHARE, TURNOUT ->
                table.rows().stream().anyMatch(row -> row.figure() instanceof MunicipalityFigure.Percentage);
        };
    }

    private static List<InDistrict> byDistrict(List<LocatedMunicipality> places) {
        var groups = places.stream()
                .collect(Collectors.groupingBy(
                        municipality -> municipality.district().id(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                municipality -> new Entry(
                                        municipality.tag(),
                                        municipality.figures().counted()),
                                Collectors.toList())));
        return groups.entrySet().stream()
                .map(group -> new InDistrict(group.getKey(), group.getValue()))
                .toList();
    }
}
