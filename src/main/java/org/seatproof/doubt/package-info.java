/** Signs of a wrong figure in an election, and of a wrong step from one state to the next. */
@NullMarked
package org.seatproof.doubt;

import org.jspecify.annotations.NullMarked;
