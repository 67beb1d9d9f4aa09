/**
 * The disk's side of reading: which files are elections, which files an election may refer to, and how they are named
 * in messages. Nothing is read past its size limit.
 */
@NullMarked
package org.seatproof.input.files;

import org.jspecify.annotations.NullMarked;
