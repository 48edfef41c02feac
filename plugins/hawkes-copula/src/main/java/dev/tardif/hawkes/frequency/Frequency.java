package dev.tardif.hawkes.frequency;

import dev.tardif.hawkes.process.Events;
import java.util.random.RandomGenerator;

/** A fitted model of report dates, with the experience that it was fitted on. */
public interface Frequency {
    /** Replaces the events by a draw of a contract's reports, from the end of its watch until a day since its DOC. */
    void draw(int contract, double until, RandomGenerator random, Events events);

    /** Returns the model with parameters drawn from their sampling law. */
    Frequency redrawn(RandomGenerator random);
}
