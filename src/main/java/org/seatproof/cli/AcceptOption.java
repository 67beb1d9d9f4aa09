package org.seatproof.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of every command that can meet a doubt. */
final class AcceptOption {
    @Option(
            names = "--accept",
            paramLabel = "TOKEN",
            description = "Accept the doubt or warning whose message gave this token. May be repeated.")
    List<String> tokens = new ArrayList<>();
}
