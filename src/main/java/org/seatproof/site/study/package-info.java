/** A study's calculated seats beside its actual ones, and a base's scenarios beside each other. */
@NullMarked
package org.seatproof.site.study;

import org.jspecify.annotations.NullMarked;
