package org.seatproof.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Attachment;
import org.seatproof.election.Election;
import org.seatproof.election.Parliament;
import org.seatproof.election.Result;
import org.seatproof.explain.Facts;

/**
 * All that one election's documents are made from.
 *
 * @param previous what {@code previous:} names
 * @param inputs the election file, then the files that it refers to, named relative to it
 * @param partOf the parliament that this election is a part of
 */
public record Dossier(
        Election election,
        Result result,
        Facts facts,
        @Nullable Assembly previous,
        List<Attachment> inputs,
        @Nullable Parliament partOf) {}
