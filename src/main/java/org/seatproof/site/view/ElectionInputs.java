package org.seatproof.site.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Parliament;
import org.seatproof.explain.Facts;
import org.seatproof.file.SourceFile;
import org.seatproof.proof.ProvedResult;

/**
 * All that one election's documents are made from.
 *
 * @param previous what {@code previous:} names
 * @param files the election file, then the files that it refers to, named relative to it
 * @param partOf the parliament that this election is a part of
 */
public record ElectionInputs(
        ProvedResult proved,
        Facts facts,
        @Nullable ElectedBody previous,
        List<SourceFile> files,
        @Nullable Parliament partOf) {}
