package org.seatproof.input.table;

import java.util.Set;
import org.seatproof.base.YamlText;
import org.seatproof.election.CandidateDetail;

/**
 * All that a table's reader is told beside the table. It also words how to tell it more.
 *
 * @param onCommandLine whether the recipe comes from the flags of {@code import}, or else from an election file
 * @param study whether a party's several lists in one district are added up
 * @param updating whether the figures go into an election file that has the seats and electorates already
 * @param confirmedParties labels that the user has said what to do with, whatever they look like
 * @param details those that may be read about candidates
 */
public record TableRequest(
        KnownLabels districts,
        KnownLabels parties,
        TableRecipe recipe,
        boolean onCommandLine,
        boolean study,
        boolean updating,
        Set<String> confirmedParties,
        Set<CandidateDetail> details) {

    public TableRequest withRecipe(TableRecipe other) {
        return new TableRequest(districts, parties, other, onCommandLine, study, updating, confirmedParties, details);
    }

    public TableRequest withLabels(KnownLabels knownDistricts, KnownLabels knownParties) {
        return new TableRequest(
                knownDistricts, knownParties, recipe, onCommandLine, study, updating, confirmedParties, details);
    }

    String howToName(ColumnRole role, String heading) {
        return onCommandLine
                ? "--column " + forShell(role.key() + "=" + heading)
                : "columns: {" + role.key() + ": " + YamlText.scalar(heading) + "}";
    }

    String howToKeep(TableRecipe.Condition condition) {
        return onCommandLine
                ? "--where " + forShell(condition.text())
                : "where: [" + YamlText.scalar(condition.text()) + "]";
    }

    String howToSet(String option, String value) {
        return onCommandLine ? "--" + option + " " + forShell(value) : option + ": " + YamlText.scalar(value);
    }

    /** The text as one argument of a command. */
    public static String forShell(String text) {
        if (text.matches("[\\p{L}0-9_=./+-]+")) {
            return text;
        }
        return text.matches(".*([\"$`\\\\]|![^=]).*") ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"';
    }
}
