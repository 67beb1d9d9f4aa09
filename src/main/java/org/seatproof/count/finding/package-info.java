/** What a count has to tell the office, as typed facts. They name districts and parties by their ids. */
@NullMarked
package org.seatproof.count.finding;

import org.jspecify.annotations.NullMarked;
