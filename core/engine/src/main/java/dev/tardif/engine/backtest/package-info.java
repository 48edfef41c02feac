/** Scores any method on the past. A {@link dev.tardif.engine.backtest.Backtest} runs it on data cut at earlier closings, and a {@link dev.tardif.engine.backtest.Calibration} says over many of those whether its intervals hold. */
package dev.tardif.engine.backtest;
