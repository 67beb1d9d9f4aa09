package org.seatproof.site.document;

import java.util.function.Supplier;

/**
 * A document that is costly to make, in two steps. Both may be taken on any thread.
 *
 * @param draft takes the quick first step, which tells whether the second is needed
 */
public record DeferredDocument(String path, Supplier<Draft> draft) {
    /** The fingerprint changes whenever the bytes would. */
    public record Draft(String fingerprint, Supplier<byte[]> bytes) {}

    /** Takes both steps. */
    public byte[] bytes() {
        return draft.get().bytes().get();
    }
}
