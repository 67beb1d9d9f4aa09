package org.seatproof.input.problem;

import java.util.List;

/**
 * A message about an election, in English, addressed by keys instead of lines.
 *
 * @param path the keys that lead to the place in the election file, such as {@code [lots, 0]} or {@code [divisors,
 *     districts, 3]}; an item of {@code districts} or {@code parties} is named by its id
 * @param cause one line, starting in lower case
 * @param remedy whole sentences
 */
public record Finding(List<String> path, String cause, String remedy) {
    public Finding {
        path = List.copyOf(path);
    }
}
