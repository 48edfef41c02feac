package dev.tardif.e2e;

import java.util.Map;

/** The one demo server that tests share. They only read its studies. */
record Demo(Server server) {
    private static Demo shared;

    /** Returns the demo once all its studies are run and signed. */
    static synchronized Demo shared() {
        if (shared == null) {
            shared = new Demo(Server.start(Server.newFolder(), Map.of(), "--demo"));
        }
        shared.server.printed("The demo is (ready)");
        return shared;
    }

    /** Returns the viewer, actuary, reviewer, approver or admin. */
    Person person(String login) {
        String password = server.printed("(?m)^ +" + login + " +(\\S+)");
        Api api = Api.logIn(server.address(), login, password);
        return new Person(api.get("/me").get("id").asLong(), login, password, api);
    }
}
