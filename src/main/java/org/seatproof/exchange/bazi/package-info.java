/**
 * Reads and writes the input files of BAZI, the reference program for biproportional apportionment. BAZI carries on
 * past a malformed line; this reader refuses it, and the writer produces nothing that BAZI would misread.
 */
@NullMarked
package org.seatproof.exchange.bazi;

import org.jspecify.annotations.NullMarked;
