/**
 * File access for the readers: which files are elections, which files an election may refer to, and how they are named
 * in messages. Also reads site.yaml. Nothing is read past its size limit.
 */
@NullMarked
package org.seatproof.input.files;

import org.jspecify.annotations.NullMarked;
