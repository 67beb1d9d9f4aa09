package org.seatproof.site.download;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;
import org.seatproof.proof.ProvedResult;
import org.seatproof.resultsjson.RecordWriter;
import org.seatproof.resultsjson.ResultsFile;
import org.seatproof.resultsjson.ResultsFile.CandidateJson;
import org.seatproof.resultsjson.ResultsFile.CellJson;
import org.seatproof.resultsjson.ResultsFile.CorrectionJson;
import org.seatproof.resultsjson.ResultsFile.DistrictJson;
import org.seatproof.resultsjson.ResultsFile.MagnitudesJson;
import org.seatproof.resultsjson.ResultsFile.OtherSeatsJson;
import org.seatproof.resultsjson.ResultsFile.PartyJson;
import org.seatproof.resultsjson.ResultsFile.ProgressJson;
import org.seatproof.resultsjson.ResultsFile.RangeJson;
import org.seatproof.resultsjson.RulesJson;

/** Writes a proved result as results.json. */
public final class ResultsJson {
    private final Election election;
    private final Result result;

    private ResultsJson(ProvedResult proved) {
        this.election = proved.election();
        this.result = proved.result();
    }

    /** The file in UTF-8, with a final line break. */
    public static byte[] of(ProvedResult proved) {
        return RecordWriter.write(new ResultsJson(proved).file());
    }

    private ResultsFile file() {
        var about = election.about();
        var magnitudes = result.magnitudes();
        return new ResultsFile(
                ResultsFile.FORMAT,
                election.id(),
                about.title(),
                about.date(),
                about.status(),
                about.kind(),
                about.countedAt(),
                about.source(),
                about.sourceUrl(),
                about.legalBasis(),
                about.corrections().stream()
                        .map(one -> new CorrectionJson(one.date(), one.note()))
                        .toList(),
                RulesJson.of(result.rules()),
                result.outcome(),
                result.stage(),
                result.size(),
                magnitudes == null
                        ? null
                        : new MagnitudesJson(
                                magnitudes.divisor(),
                                new RangeJson(
                                        magnitudes.range().low(),
                                        magnitudes.range().high())),
                result.seatsGiven(),
                result.publishedDivisors(),
                result.divisor(),
                range(result.range()),
                result.waived(),
                zip(election.parties(), result.parties(), this::party),
                zip(election.districts(), result.districts(), this::district),
                result.cells().stream().map(this::cell).toList(),
                election.otherSeats().stream()
                        .map(other -> new OtherSeatsJson(other.name(), other.seats(), other.byParty()))
                        .toList());
    }

    private PartyJson party(Party party, Result.PartyResult line) {
        return new PartyJson(
                line.id(),
                party.name(),
                party.color(),
                line.eligible(),
                line.support(),
                result.stage() == Stage.VOTES ? null : line.seats(),
                line.tie(),
                line.divisor(),
                range(line.range()));
    }

    private DistrictJson district(District district, Result.DistrictResult line) {
        var progress = district.progress();
        return new DistrictJson(
                line.id(),
                district.name(),
                line.population(),
                line.seats(),
                line.tie(),
                line.divisor(),
                range(line.range()),
                district.electorate(),
                district.ballots(),
                progress == null ? null : new ProgressJson(progress.counted(), progress.circles()));
    }

    private CellJson cell(Result.Cell cell) {
        return new CellJson(
                cell.district(),
                cell.party(),
                cell.votes(),
                result.stage() == Stage.LISTS ? cell.seats() : null,
                cell.tie(),
                cell.guaranteed() ? true : null,
                cell.vacant() > 0 ? cell.vacant() : null,
                cell.candidates().isEmpty()
                        ? null
                        : cell.candidates().stream().map(this::candidate).toList());
    }

    private CandidateJson candidate(Result.Standing line) {
        return new CandidateJson(
                line.name(),
                line.position(),
                line.votes(),
                line.rank(),
                result.stage() == Stage.LISTS ? line.mandate() : null,
                line.tie());
    }

    private static @Nullable RangeJson range(@Nullable DivisorRange range) {
        return range == null ? null : new RangeJson(range.low(), range.high());
    }

    private static <A, B, J> List<J> zip(List<A> stated, List<B> lines, BiFunction<A, B, J> join) {
        return IntStream.range(0, lines.size())
                .mapToObj(index -> join.apply(stated.get(index), lines.get(index)))
                .toList();
    }
}
