package org.seatproof.site.render;

/** Markup that is already safe, and that a template prints as it is. */
public record Html(String markup) {}
