package dev.tardif.cli;

/** One of the commands, once the parser has filled in its options. */
interface Command {
    /** Does the work, and returns the exit status. Bad input is thrown as a {@link dev.tardif.api.Refusal}. */
    int execute();
}
