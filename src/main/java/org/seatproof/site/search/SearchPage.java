package org.seatproof.site.search;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.seatproof.election.Text;
import org.seatproof.site.candidate.CandidateEntry;
import org.seatproof.site.candidate.CandidatePages;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.Page;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.place.LocatedMunicipality;

/** Adds the page of alphabetical lists. Its template sorts those whose names depend on the language. */
public final class SearchPage {
    /** With more, the page would be too large to load for a search. */
    private static final int MAX_CANDIDATES = 15_000;

    /** @param candidatesLeftOut whether there are too many candidates to list here */
    record Model(List<MunicipalityLink> municipalities, List<CandidateLink> people, boolean candidatesLeftOut) {}

    record MunicipalityLink(Text name, String href, Text district) {}

    record CandidateLink(String name, String href, Text party, Text district) {}

    private SearchPage() {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null) {
            return SitePart.NONE;
        }
        var proved = context.body().parts().get(0);
        var municipalities = LocatedMunicipality.all(proved.election(), view).stream()
                .map(place -> new MunicipalityLink(
                        place.tag().name(),
                        place.tag().requireHref(),
                        place.districtTag().name()))
                .toList();
        var candidates = CandidateEntry.all(proved, view);
        boolean tooMany = candidates.size() > MAX_CANDIDATES;
        var people = IntStream.range(0, tooMany ? 0 : candidates.size())
                .mapToObj(row -> {
                    var entry = candidates.get(row);
                    return new CandidateLink(
                            entry.person().name(),
                            CandidatePages.pageOf(row) + "#" + entry.anchor(),
                            entry.party().label(),
                            entry.district().name());
                })
                .sorted(Comparator.comparing(CandidateLink::name, Collator.getInstance(Locale.ROOT)))
                .toList();
        return SitePart.of(List.of(new Page("search", "search.html", new Model(municipalities, people, tooMany))));
    }
}
