package org.seatproof.site.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.explain.Explain;
import org.seatproof.explain.margin.Margins;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.InMemory;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.ElectionInputs;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;

class ExplanationPagesTest {
    private static final SiteRenderer SITE =
            new SiteRenderer(SiteSettings.DEFAULT.with(site -> site.languages = List.of("en")), false);

    @Test
    void aListsMarginSaysThatTheSeatOnlyMovesAndThenItsWholeWay() {
        var margin = Jsoup.parse(document(Elections.zurich2006(), "district-11.html"))
                .select("#list-evp .margin")
                .last();

        assertThat(margin.select("summary").text())
                .isEqualTo(
                        "With 496 fewer votes, EVP would have 1 seat here instead of 2. It would lose the seat to SVP, and win one back in 9.");
        assertThat(margin.select("li").eachText())
                .containsExactly(
                        "11: a seat would pass from EVP to SVP.",
                        "10: a seat would pass from SVP to SP.",
                        "9: a seat would pass from SP to EVP.");
    }

    @Test
    void aPartyThatWouldMissTheQuorumIsToldOfAllTheSeatsThatItWouldLose() {
        assertThat(texts(Elections.zurich2006().quorum("5", null), "party-sd.html", ".margin summary"))
                .anySatisfy(text -> assertThat(text)
                        .startsWith("With 285 fewer votes in 12, SD would have no seat at all instead of 3.")
                        .endsWith("SD would miss the quorum."));
    }

    @Test
    void theClosestSeatIsTheLeastOfAllMarginsOfListsAndOfParties() {
        int ofParties = 0;
        for (int seed = 0; seed < 60; seed++) {
            var proved = Elections.plausible(seed, 4, 4, 14).proved();
            var inputs = new ElectionInputs(proved, Explain.of(proved), null, List.of(), null);
            var margins = Objects.requireNonNull(inputs.facts().margins());
            var overview = Overview.of(new ElectedBody(proved.election(), List.of(proved)), null, null, null);
            var closest = Objects.requireNonNull(
                    MarginsOverview.of(ElectionView.of(inputs, overview)).closest());

            assertThat(Stream.concat(
                                    margins.lists().stream().flatMap(list -> Stream.of(list.toGain(), list.toLose())),
                                    margins.parties().stream()
                                            .flatMap(party -> Stream.of(party.toGain(), party.toLose())))
                            .filter(Objects::nonNull)
                            .mapToLong(Margins.Margin::votes)
                            .min())
                    .hasValue(closest.votes());
            ofParties += closest.goal() == Margins.Goal.PARTY ? 1 : 0;
        }
        assertThat(ofParties).isPositive();
    }

    @Test
    void aSurprisingSeatFirstSaysWhatItsDistrictAloneWouldGive() {
        assertThat(texts(Elections.zurich2006(), "district-11.html", "#why-evp > p")
                        .get(0))
                .startsWith("The votes here alone would have given 1 seat to EVP, 1 seat to Grüne, 7 seats to SP")
                .endsWith("The other lists would have the same seats either way.");
    }

    @Test
    void eachPassIsAMatrixThatMarksTheTotalsThatAreOff() {
        assertThat(texts(Elections.zurich2006(), "divisors.html", ".trace > li:first-child tfoot .marked"))
                .containsExactly("47 due: 44", "20 due: 19", "13 due: 14", "5 due: 6", "3 due: 5");
    }

    @Test
    void theMarginsAreDownloadedWithTheirSigns() {
        assertThat(document(Elections.zurich2006(), "margins.csv")).contains(",list,11,EVP,-496,2,1,1,");
    }

    private static List<String> texts(Elections election, String page, String selector) {
        return Jsoup.parse(document(election, page)).select(selector).eachText();
    }

    private static String document(Elections election, String name) {
        var proved = election.proved();
        return InMemory.election(SITE, new ElectionInputs(proved, Explain.of(proved), null, List.of(), null))
                .documents()
                .stream()
                .filter(document -> document.path().endsWith("/" + name))
                .map(document -> new String(document.bytes(), StandardCharsets.UTF_8))
                .findAny()
                .orElseThrow();
    }
}
