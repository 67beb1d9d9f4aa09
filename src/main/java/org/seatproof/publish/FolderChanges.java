package org.seatproof.publish;

/**
 * What a publication did to its folder.
 *
 * @param files all that the site now has, with its checksums
 */
public record FolderChanges(int files, int written, int deleted) {}
