package org.seatproof.site.view;

/**
 * In a study, the seats under the law in force. They come from the study's source, and nothing here proves them.
 *
 * @param difference the calculated seats less these
 */
public record ActualComparison(int seats, int difference) {
    static ActualComparison of(int actual, int calculated) {
        return new ActualComparison(actual, calculated - actual);
    }
}
