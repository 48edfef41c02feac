package dev.tardif.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** The people of a server that started empty. Each is created when first asked for. */
final class Team {
    private static final AtomicInteger NAMES = new AtomicInteger();
    private static Server sharedServer;
    private static Team shared;

    private final Server server;
    private final Person founder;
    private final Map<String, Person> byRole = new HashMap<>();

    /** Creates the first admin, by the secret that the server prints. */
    Team(Server server) {
        this(server, "founder", found(server));
    }

    /** Starts from a first admin who already exists. */
    Team(Server server, String login, String password) {
        this.server = server;
        Api api = Api.logIn(server.address(), login, password);
        founder = new Person(api.get("/me").get("id").asLong(), login, password, api);
    }

    private static String found(Server server) {
        String password = UUID.randomUUID().toString();
        Api.withToken(server.address(), server.printed("/setup/(\\S+)"))
                .post("/setup", Map.of("login", "founder", "name", "founder", "password", password));
        return password;
    }

    /** Returns the team of the one server that tests share. */
    static synchronized Team shared() {
        if (shared == null) {
            // If the set-up fails, the next test must not start one more server.
            sharedServer = sharedServer == null ? Server.start(Server.newFolder(), Map.of()) : sharedServer;
            shared = new Team(sharedServer);
        }
        return shared;
    }

    /** Returns a name that no other test uses, for a closing, a segment or a user. */
    static String unique(String name) {
        return name + "-" + NAMES.incrementAndGet();
    }

    Server server() {
        return server;
    }

    /** Returns the first admin, who has every role. */
    Person founder() {
        return founder;
    }

    Person viewer() {
        return with("VIEWER");
    }

    Person actuary() {
        return with("ACTUARY");
    }

    Person reviewer() {
        return with("REVIEWER");
    }

    Person approver() {
        return with("APPROVER");
    }

    /** Returns someone who is an admin and nothing else. */
    Person admin() {
        return with("ADMIN");
    }

    synchronized Person with(String role) {
        return byRole.computeIfAbsent(role, this::hire);
    }

    /** Creates a user whom the calling test may change or disable. */
    Person hire(String... roles) {
        String login = unique(roles[0].toLowerCase(Locale.ROOT));
        String password = UUID.randomUUID().toString();
        JsonNode user = founder.api()
                .post("/users", Map.of("login", login, "name", login, "roles", List.of(roles), "password", password));
        return new Person(user.get("id").asLong(), login, password, Api.logIn(server.address(), login, password));
    }
}
