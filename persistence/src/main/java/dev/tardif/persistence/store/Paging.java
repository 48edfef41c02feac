package dev.tardif.persistence.store;

import dev.tardif.api.Refusal;
import java.util.List;
import java.util.function.Function;
import org.hibernate.query.SelectionQuery;

/** The part of a list that is wanted. */
public record Paging(int offset, int limit) {
    /** The most items in one page. */
    public static final int LIMIT = 1000;

    /** The first page, as long as it may be. */
    public static final Paging FIRST = new Paging(0, LIMIT);

    public Paging {
        if (offset < 0 || limit < 1 || limit > LIMIT) {
            throw new Refusal(
                    "A page starts at 0 or later and holds 1 to {0} items.",
                    "Une page commence à 0 ou plus et contient de 1 à {0} éléments.", LIMIT);
        }
    }

    /** Runs a query for this page, and counts its rows unless the page shows where they end. */
    public <R, T> Page<T> of(SelectionQuery<R> query, Function<R, T> view) {
        List<R> rows = query.setFirstResult(offset).setMaxResults(limit).getResultList();
        boolean last = rows.size() < limit && (offset == 0 || !rows.isEmpty());
        return new Page<>(rows.stream().map(view).toList(), last ? offset + rows.size() : query.getResultCount());
    }
}
