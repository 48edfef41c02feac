package dev.tardif.web.boot;

import java.nio.file.Path;
import java.util.Map;

/** The database that this server uses: PostgreSQL where a URL is given, else an H2 file in the data folder. */
record Storage(String kind, String url) {
    static Storage of(Path folder, Map<String, String> environment) {
        String url = environment.getOrDefault("TARDIF_DATABASE_URL", "");
        return url.isBlank()
                ? new Storage("h2", "jdbc:h2:file:" + folder.resolve("tardif") + ";WRITE_DELAY=0;LOCK_TIMEOUT=30000")
                : new Storage("pg", url);
    }

    void prepare() {
        Main.set("quarkus.datasource." + kind + ".active", true);
        Main.set("quarkus.datasource." + kind + ".jdbc.url", url);
    }
}
