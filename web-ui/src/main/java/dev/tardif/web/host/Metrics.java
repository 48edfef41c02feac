package dev.tardif.web.host;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.store.Unavailable;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Adds to Quarkus' metrics what an operator should watch. They need no login, so they name no study and no person. */
@Singleton
class Metrics {
    void register(
            @Observes StartupEvent event,
            MeterRegistry registry,
            Department department,
            @ConfigProperty(name = "tardif.data") Path data) {
        Gauge.builder("tardif.runs.unfinished", () -> unfinished(department))
                .description("Runs that are queued or running, on all hosts")
                .register(registry);
        Gauge.builder("tardif.workers", () -> ProcessHandle.current().children().count())
                .description("Worker processes of this host")
                .register(registry);
        new DiskSpaceMetrics(data.toFile()).bindTo(registry);
    }

    private static double unfinished(Department department) {
        try {
            return department.runJobs().unfinished().size();
        } catch (Unavailable unknown) {
            return Double.NaN;
        }
    }
}
