package dev.tardif.web.host;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.job.RunScheduler;
import dev.tardif.persistence.job.Workers;
import dev.tardif.persistence.user.Passwords;
import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.SessionFactory;

/** Makes the department and its queue of runs, over whichever database is active. */
@Singleton
class Services {
    @Produces
    @Singleton
    Department department(
            @Any InjectableInstance<SessionFactory> sessions,
            Plugins plugins,
            Provider<RunScheduler> scheduler,
            @ConfigProperty(name = "tardif.demo") boolean demo) {
        // A demo's passwords lie in clear beside its database, so a costly hash would only slow its start.
        Passwords passwords = demo ? new Passwords(1_000) : Passwords.STANDARD;
        return new Department(
                new QuarkusDatabase(sessions::getActive),
                plugins::catalog,
                run -> scheduler.get().enqueue(run),
                Clock.systemUTC(),
                passwords);
    }

    @Produces
    @Singleton
    RunScheduler scheduler(
            @Any InjectableInstance<AgroalDataSource> databases,
            Department department,
            Plugins plugins,
            @ConfigProperty(name = "tardif.home") Path home,
            @ConfigProperty(name = "tardif.workers") int longRuns,
            @ConfigProperty(name = "tardif.worker-memory") String heap) {
        // The server's own libraries, so that a worker reads a file exactly as the pages did.
        String classPath = home.resolve("server/lib/main").toAbsolutePath() + File.separator + "*";
        Workers workers = new Workers(classPath, heap, department.runJobs()::copy);
        return new RunScheduler(databases.getActive(), department.runJobs(), workers, plugins::locate, longRuns);
    }

    /** While the database is still open, to take back the runs that are under way. */
    void stop(@Observes ShutdownEvent event, RunScheduler scheduler) {
        scheduler.close();
    }
}
