package dev.tardif.web.rest.json;

import dev.tardif.persistence.store.Page;
import java.util.List;
import java.util.function.Function;

/** A part of a list, and the length of the whole. */
public record Listing<T>(List<T> items, long total) {
    public static <S, T> Listing<T> of(Page<S> page, Function<S, T> json) {
        return new Listing<>(page.map(json).items(), page.total());
    }
}
