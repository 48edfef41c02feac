package dev.tardif.numerics.factors;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.List;

/** The origins, developments or cells that one message is about. Past the first dozen it only counts them. */
public final class Places {
    private static final int SHOWN = 12;

    private final List<Object> shown = new ArrayList<>();
    private int count;

    /** Adds something that is shown as it prints. */
    public void add(Object place) {
        if (count++ < SHOWN) {
            shown.add(place);
        }
    }

    /** Adds a cell, or the ratio that starts from it, as origin:development. */
    public void add(Triangle triangle, int origin, int development) {
        if (count++ < SHOWN) {
            shown.add(new Cell(triangle, origin, development));
        }
    }

    /** Returns whether there is any. */
    public boolean any() {
        return count > 0;
    }

    /** Returns the list. */
    public Text text() {
        return count <= SHOWN
                ? Text.of("{0}", "{0}", shown)
                : Text.of("{0} and {1} more", "{0} et {1} de plus", shown, count - SHOWN);
    }

    private record Cell(Triangle triangle, int origin, int development) {
        @Override
        public String toString() {
            return triangle.origin(origin) + ":" + (development + 1);
        }
    }
}
