package org.seatproof.publish;

import java.util.List;

/**
 * What a publication did to its folder.
 *
 * @param files all that the site now has, with its checksums
 * @param spared withdrawn files that were not deleted, because somebody had changed them
 * @param signatureRemoved whether the site was signed before, and is no longer
 */
public record FolderChanges(int files, int written, int deleted, List<String> spared, boolean signatureRemoved) {}
