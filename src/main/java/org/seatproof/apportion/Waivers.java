package org.seatproof.apportion;

import java.util.List;

/**
 * In how few districts the guarantees must be lifted for an apportionment to exist.
 *
 * @param example one smallest set of districts that will do; empty if all guarantees can hold
 * @param choices every district that belongs to some smallest set
 * @param exhaustive false if so many districts have several guarantees that the search was cut short, and smaller or
 *     further sets may exist
 */
public record Waivers(List<Integer> example, List<Integer> choices, boolean exhaustive) {
    public Waivers {
        example = List.copyOf(example);
        choices = List.copyOf(choices);
    }
}
