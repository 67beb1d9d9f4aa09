/** Takes a counting system's exports from a folder into the election files, and publishes them. */
@NullMarked
package org.seatproof.receive;

import org.jspecify.annotations.NullMarked;
