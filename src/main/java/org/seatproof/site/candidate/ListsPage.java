package org.seatproof.site.candidate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.Page;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.NamedLink;

/** Adds the lists as they stand on the ballot. The page stays after the day, since its address has been handed round. */
public final class ListsPage {
    private static final int ROWS_PER_PAGE = 4000;

    /** "2" before "10", "3a" before "3b", and the lists without a number last. */
    private static final Comparator<BallotList> BY_NUMBER = Comparator.comparing(
            BallotList::number,
            Comparator.nullsLast(Comparator.comparing(ListsPage::digits).thenComparing(Comparator.naturalOrder())));

    /** @param candidates in ballot order */
    record BallotList(@Nullable String number, NamedLink party, List<Candidate> candidates) {}

    /** @param href of its section, which may be on another page */
    record Section(DistrictView district, List<BallotList> lists, int candidates, String href) {}

    /**
     * @param everySection for the table that leads to them
     * @param sections those of this page
     * @param named how many candidates they have
     */
    record Model(List<Section> everySection, List<Section> sections, int named, boolean first) {}

    private ListsPage() {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null || context.overview().about().kind() == ElectionInfo.Kind.WHAT_IF) {
            return SitePart.NONE;
        }
        var election = context.body().parts().get(0).election();
        var byPage = new ArrayList<List<Section>>();
        int rows = ROWS_PER_PAGE;
        for (int index = 0; index < view.districts().size(); index++) {
            if (rows >= ROWS_PER_PAGE) {
                byPage.add(new ArrayList<>());
                rows = 0;
            }
            var section = section(election, view, index, address(byPage.size() - 1));
            byPage.get(byPage.size() - 1).add(section);
            rows += section.lists().size() + section.candidates();
        }
        var all = byPage.stream().flatMap(List::stream).toList();
        boolean listed = context.overview().status() == ElectionInfo.Status.UPCOMING || candidates(all) > 0;
        var pages = new ArrayList<Page>();
        for (var sections : byPage) {
            boolean first = pages.isEmpty();
            var page = new Page("lists", address(pages.size()), new Model(all, sections, candidates(sections), first));
            pages.add(first && listed ? page.under(Page.Tab.MEMBERS) : page);
        }
        return SitePart.of(pages);
    }

    private static Section section(Election election, ElectionView view, int index, String page) {
        var lists = new ArrayList<BallotList>();
        for (int column = 0; column < election.parties().size(); column++) {
            var party = election.parties().get(column);
            var list = election.districts().get(index).lists().get(party.id());
            if (list != null) {
                lists.add(new BallotList(
                        list.numberOr(party), view.parties().get(column).tag(), list.candidates()));
            }
        }
        lists.sort(BY_NUMBER);
        var district = view.districts().get(index);
        int candidates =
                lists.stream().mapToInt(list -> list.candidates().size()).sum();
        return new Section(
                district,
                lists,
                candidates,
                page + "#district-" + district.tag().slug());
    }

    private static int candidates(List<Section> sections) {
        return sections.stream().mapToInt(Section::candidates).sum();
    }

    private static BigInteger digits(String number) {
        return new BigInteger("0" + number.replaceFirst("(?s)^[^0-9]*([0-9]*).*", "$1"));
    }

    private static String address(int page) {
        return page == 0 ? "lists.html" : "lists-" + (page + 1) + ".html";
    }
}
