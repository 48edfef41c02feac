package dev.tardif.persistence.store;

import java.util.List;
import java.util.function.Function;

/**
 * A part of a list.
 *
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, long total) {
    public Page {
        items = List.copyOf(items);
    }

    public <U> Page<U> map(Function<T, U> view) {
        return new Page<>(items.stream().map(view).toList(), total);
    }
}
