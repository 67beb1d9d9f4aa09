package org.seatproof.base;

/** The bounds past which input is refused. All lie far above any real election. */
public final class Limits {
    /** Of a YAML, JSON or Markdown file. */
    public static final int DOCUMENT_BYTES = 8 << 20;
    /** Of a file that an election or the site refers to: a table, a map, a logo, a template. */
    public static final int FILE_BYTES = 16 << 20;
    /** Of a font for the PDFs. */
    public static final int FONT_BYTES = 32 << 20;
    /** Of all that a workbook unpacks to. */
    public static final int UNPACKED_BYTES = 64 << 20;
    /** Keys, values, lists and mappings in one YAML or JSON file, an alias counting as all that it stands for. */
    public static final int VALUES = 500_000;
    /** Lists and mappings within each other. */
    public static final int NESTING = 32;

    public static final int DISTRICTS = 5_000;
    public static final int PARTIES = 1_000;
    /** In one election. */
    public static final int MUNICIPALITIES = 20_000;
    /** Districts times parties; also municipalities times parties. */
    public static final int CELLS = 500_000;
    /** In one apportionment, and so in any district or party. */
    public static final int SEATS = 100_000;
    /** In one election. */
    public static final int CANDIDATES = 200_000;
    /** Of one list or candidate; also a population, an electorate or a number of ballots. */
    public static final long VOTES = 1_000_000_000_000_000L;
    /** Characters in an id or a candidate's name. */
    public static final int ID_LENGTH = 200;
    /** Scenarios that each extend the next. */
    public static final int SCENARIO_DEPTH = 8;
    /** Problems that are listed for one file. */
    public static final int PROBLEMS = 200;

    private Limits() {}
}
