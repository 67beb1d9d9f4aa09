package org.seatproof.site.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.Sex;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.explain.Facts;
import org.seatproof.proof.ProvedResult;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.InMemory;
import org.seatproof.site.MessageMarks;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.view.ElectionInputs;

/** Three seats in 2026, for the first three of four candidates. */
class ProfileTest {
    @Test
    void theElectedAreCountedByTheDetailsThatAreGiven() {
        assertThat(profile(
                        Status.FINAL,
                        person(40, Sex.FEMALE, 1996, true),
                        person(30, Sex.MALE, 1965, null),
                        person(20, null, null, null),
                        person(10, Sex.MALE, 1940, true)))
                .isEqualTo(new Profile(
                        3,
                        new Profile.Sexes(1, 1, 1),
                        new Profile.Ages(2, 30, 61, 46),
                        new Profile.Turnover(1, 2, 0, 1)));
    }

    @Test
    void whereSomeAreMarkedAsNewTheUnmarkedAreUnknown() {
        assertThat(profile(
                        Status.FINAL,
                        person(40, null, null, true),
                        person(30, null, null, false),
                        person(20, null, null, null)))
                .isEqualTo(new Profile(3, null, null, new Profile.Turnover(1, 1, 1, 0)));
    }

    @Test
    void thereIsNoneWithoutDetailsOrBeforeTheCountIsComplete() {
        assertThat(profile(Status.FINAL, person(40, null, null, null))).isNull();
        assertThat(profile(Status.INTERIM, person(40, Sex.FEMALE, 1996, true))).isNull();
    }

    @Test
    void everyMessageIsShown() {
        var marks = new MessageMarks("profile"::equals);
        assertThat(marks.unseen()).isNotEmpty();
        var proved = proved(
                Status.FINAL,
                person(40, Sex.FEMALE, 1996, true),
                person(30, Sex.MALE, 1965, false),
                person(20, null, null, null));
        var site = new SiteRenderer(
                marks.applyTo(SiteSettings.DEFAULT.with(copy -> copy.languages = List.of("en"))), false);

        marks.read(InMemory.election(site, new ElectionInputs(proved, Facts.NONE, null, List.of(), null)));

        assertThat(marks.unseen()).isEmpty();
    }

    private static Candidate person(long votes, Sex sex, Integer born, Boolean incumbent) {
        return Candidate.of("Person " + votes, votes).with(copy -> {
            copy.sex = sex;
            copy.birthYear = born;
            copy.incumbent = incumbent;
        });
    }

    private static Profile profile(Status status, Candidate... candidates) {
        return Profile.of(List.of(proved(status, candidates)));
    }

    private static ProvedResult proved(Status status, Candidate... candidates) {
        var election = Elections.of("100")
                .seats(3)
                .status(status)
                .build()
                .with(copy -> copy.districts = List.of(copy.districts
                        .get(0)
                        .with(district ->
                                district.lists = Map.of("A", District.PartyList.of(100, List.of(candidates))))));
        return Elections.proved(election);
    }
}
