package dev.tardif.web.boot;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Says where the server is, once it listens, and keeps it running. */
public class Server implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
        Config config = ConfigProvider.getConfig();
        System.out.println("Tardif is running at http://" + config.getValue("quarkus.http.host", String.class) + ":"
                + config.getValue("quarkus.http.port", String.class));
        Quarkus.waitForExit();
        return 0;
    }
}
