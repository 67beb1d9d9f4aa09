package org.seatproof.base;

/** A user's file as it was read, with its relative path in forward slashes. */
public final class SourceFile {
    private final String name;
    private final byte[] bytes;

    public SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }
}
