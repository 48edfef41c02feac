package dev.tardif.web.demo;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a demo keeps beside its database: its passwords, and a mark while its studies are being made. */
public final class DemoFolder {
    private final Path passwords;
    private final Path unfinished;

    public DemoFolder(Path folder) {
        passwords = folder.resolve("demo-passwords.properties");
        unfinished = folder.resolve("demo-unfinished");
    }

    /**
     * Makes a folder a demo's, unless it is one already.
     *
     * @throws Refusal if it holds a database that is not a demo's
     */
    public static DemoFolder claim(Path folder, boolean hasDatabase) {
        DemoFolder demo = new DemoFolder(folder);
        if (hasDatabase && !Files.exists(demo.passwords)) {
            throw new Refusal(
                    "The folder {0} holds a database that is not a demo's. Leave out --demo, or choose another folder.",
                    "Le dossier {0} contient une base qui n'est pas une démonstration. Retirez --demo, ou choisissez un autre dossier.",
                    folder);
        }
        try {
            if (!hasDatabase) {
                Files.writeString(demo.unfinished, "");
            }
            demo.accounts();
        } catch (IOException e) {
            throw new Refusal("Cannot use {0}: {1}", "Impossible d'utiliser {0} : {1}", folder, e.toString());
        }
        return demo;
    }

    /** Refuses a demo's folder for real work, since its passwords are in clear and it may be begun afresh. */
    public static void requireNotOne(Path folder) {
        if (Files.exists(new DemoFolder(folder).passwords)) {
            throw new Refusal(
                    "The folder {0} is a demo's. Add --demo, or choose another folder.",
                    "Le dossier {0} est celui d'une démonstration. Ajoutez --demo, ou choisissez un autre dossier.",
                    folder);
        }
    }

    public DemoAccounts accounts() throws IOException {
        return DemoAccounts.in(passwords);
    }

    /** Returns whether the studies are still to be made, as at the first start or after one that was cut short. */
    public boolean isUnfinished() {
        return Files.exists(unfinished);
    }

    public void finish() throws IOException {
        Files.deleteIfExists(unfinished);
    }
}
