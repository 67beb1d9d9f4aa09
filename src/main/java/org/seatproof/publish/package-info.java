/**
 * Puts documents into a folder that a web server may be serving: whole files only, one build at a time, and nothing
 * deleted that a build did not write. Also the checksums and the preview server. It needs no library.
 */
@NullMarked
package org.seatproof.publish;

import org.jspecify.annotations.NullMarked;
