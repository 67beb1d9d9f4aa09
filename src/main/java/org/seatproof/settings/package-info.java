/** What an office says about its website, as opposed to its elections. */
@NullMarked
package org.seatproof.settings;

import org.jspecify.annotations.NullMarked;
