/**
 * Runs of methods on a study's data. {@link dev.tardif.persistence.run.Runs} is for users, who put runs in the {@link
 * dev.tardif.persistence.run.RunQueue}, and {@link dev.tardif.persistence.run.RunJobs} is for whatever carries them out.
 * A run's recipe and outcome never change: running it again makes another that takes its place.
 */
package dev.tardif.persistence.run;
