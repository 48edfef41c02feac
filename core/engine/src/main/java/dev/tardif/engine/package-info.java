/** Runs a method: the {@link dev.tardif.engine.Engine} takes a {@link dev.tardif.engine.Request} and gives an {@link dev.tardif.engine.Outcome}. The command line, REST and the pages all come through here, so they give the same numbers. */
package dev.tardif.engine;
