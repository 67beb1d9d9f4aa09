package org.seatproof.site.page;

import java.util.List;
import java.util.stream.Stream;

/**
 * A tab of an election's navigation.
 *
 * @param href of its first page
 * @param steps its pages, for a second row of links; empty if it has only one
 */
public record NavigationTab(Page.Tab name, String href, List<Step> steps) {
    /** A link to one page. */
    public record Step(String kind, String href) {}

    /** The tabs that list any of these pages. */
    public static List<NavigationTab> of(List<Page> pages) {
        return Stream.of(Page.Tab.values()).flatMap(tab -> of(tab, pages)).toList();
    }

    private static Stream<NavigationTab> of(Page.Tab tab, List<Page> pages) {
        var steps = pages.stream()
                .filter(page -> page.tab() == tab)
                .map(page -> new Step(page.kind(), page.path()))
                .toList();
        return steps.stream()
                .limit(1)
                .map(first -> new NavigationTab(tab, first.href(), steps.size() > 1 ? steps : List.of()));
    }
}
