/**
 * Reads YAML and JSON into values that keep their text as typed and know their place in the file, and takes ids,
 * numbers, dates and texts from them. It knows nothing of elections.
 */
@NullMarked
package org.seatproof.input.document;

import org.jspecify.annotations.NullMarked;
