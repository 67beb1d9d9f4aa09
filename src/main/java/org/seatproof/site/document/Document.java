package org.seatproof.site.document;

import java.nio.charset.StandardCharsets;

/** One file of the site. Its path is relative and has forward slashes; its bytes are not to be changed. */
@SuppressWarnings("ArrayRecordComponent") // A copy of every page would cost more than rendering it.
public record Document(String path, byte[] bytes) {
    public static Document of(String path, String text) {
        return new Document(path, text.getBytes(StandardCharsets.UTF_8));
    }
}
