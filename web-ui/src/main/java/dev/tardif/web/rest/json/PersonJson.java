package dev.tardif.web.rest.json;

import dev.tardif.persistence.access.Person;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Person", description = "What every colleague may know of a user.")
public record PersonJson(long id, String login, String name) {
    public static PersonJson of(Person person) {
        return new PersonJson(person.id(), person.login(), person.name());
    }
}
