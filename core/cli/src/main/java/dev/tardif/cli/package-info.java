/**
 * The command line. A command reads its {@link dev.tardif.cli.DataOptions}, calls the engine, and hands an {@link
 * dev.tardif.cli.Answer} to its {@link dev.tardif.cli.Console}, which writes it in the form asked for.
 */
package dev.tardif.cli;
