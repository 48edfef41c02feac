package dev.tardif.persistence.user;

import dev.tardif.persistence.access.Person;
import java.util.List;

/**
 * A line of business.
 *
 * @param members the only people who may reach it, or none where it is open to all
 */
public record Segment(long id, String name, List<Person> members) {
    public Segment {
        members = List.copyOf(members);
    }

    public boolean restricted() {
        return !members.isEmpty();
    }
}
