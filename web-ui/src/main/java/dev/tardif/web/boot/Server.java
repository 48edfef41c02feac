package dev.tardif.web.boot;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.job.RunScheduler;
import dev.tardif.web.demo.DemoAccounts;
import dev.tardif.web.demo.DemoFolder;
import dev.tardif.web.demo.DemoStudies;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.Config;

/** Once Quarkus listens: says where, and how to log in, and starts the runs. */
public class Server implements QuarkusApplication {
    private final Department department;
    private final RunScheduler scheduler;
    private final Config config;

    Server(Department department, RunScheduler scheduler, Config config) {
        this.department = department;
        this.scheduler = scheduler;
        this.config = config;
    }

    @Override
    public int run(String... arguments) throws IOException, InterruptedException {
        if (config.getValue("tardif.demo", Boolean.class)) {
            startDemo(config.getValue("tardif.data", Path.class));
        } else {
            announce(department
                    .users()
                    .newSetUpToken()
                    .map(secret -> "Create the first account with this link, which works once:%n  %s/setup/%s%n"
                            .formatted(address(), secret))
                    .orElse(""));
            scheduler.start();
        }
        Quarkus.waitForExit();
        return 0;
    }

    private void startDemo(Path folder) throws IOException, InterruptedException {
        DemoFolder demo = new DemoFolder(folder);
        DemoAccounts accounts = demo.accounts();
        Map<UserRole, User> created = department.users().needsSetUp() ? accounts.create(department) : Map.of();
        announce("Log in as one of these people; the actuary is the one to begin with.%n%s%n"
                .formatted(accounts.table()));
        scheduler.start();
        if (!created.isEmpty()) {
            System.out.println("Running the sample studies...");
            new DemoStudies(department, accounts, created).play();
            demo.finish();
        }
        System.out.println("The demo is ready. To begin it afresh, stop it and delete " + folder);
    }

    private void announce(String howToLogIn) {
        System.out.printf("Tardif is running at %s%n%s", address(), howToLogIn);
    }

    private String address() {
        String host = config.getValue("quarkus.http.host", String.class);
        if (Set.of("0.0.0.0", "::").contains(host)) {
            host = "localhost";
        }
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + config.getValue("quarkus.http.port", Integer.class);
    }
}
