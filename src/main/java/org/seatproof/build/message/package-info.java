/** Words the count's typed findings in English, each with its place in the election file, its cause and its remedy. */
@NullMarked
package org.seatproof.build.message;

import org.jspecify.annotations.NullMarked;
