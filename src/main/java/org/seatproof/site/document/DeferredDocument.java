package org.seatproof.site.document;

import java.util.function.Supplier;

/**
 * A document that is costly to make.
 *
 * @param fingerprint changes whenever the bytes would
 * @param bytes may be called from any thread
 */
public record DeferredDocument(String path, String fingerprint, Supplier<byte[]> bytes) {}
