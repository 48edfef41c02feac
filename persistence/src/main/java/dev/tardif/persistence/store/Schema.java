package dev.tardif.persistence.store;

import dev.tardif.api.Refusal;
import java.util.Arrays;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database up to this version's schema. */
public final class Schema {
    private Schema() {}

    /**
     * Applies the migrations that are missing.
     *
     * @throws Refusal if a later version of Tardif has written to the database, which is then left untouched
     */
    public static void migrate(DataSource database) {
        Flyway flyway = flyway(database).load();
        for (MigrationInfo migration : flyway.info().all()) {
            if (migration.getState() == MigrationState.FUTURE_SUCCESS
                    || migration.getState() == MigrationState.FUTURE_FAILED) {
                throw new Refusal(
                        "The database was upgraded by a later version of Tardif (schema {0}). Run that version, or"
                                + " restore a backup made before the upgrade.",
                        "La base a été mise à niveau par une version plus récente de Tardif (schéma {0}). Lancez cette"
                                + " version, ou restaurez une sauvegarde antérieure à la mise à niveau.",
                        migration.getVersion().toString());
            }
        }
        flyway.migrate();
    }

    /** Returns the last migration that a database has had, if any. */
    public static Optional<String> version(DataSource database) {
        return Optional.ofNullable(flyway(database).load().info().current())
                .map(last -> last.getVersion().toString());
    }

    /**
     * Gives a database the schema that a backup was made with.
     *
     * @throws Refusal if that is a later version's, or the database is already past it
     */
    public static void migrateTo(DataSource database, String version) {
        if (Arrays.stream(flyway(database).load().info().all())
                .noneMatch(known -> known.getState().isResolved()
                        && known.getVersion() != null
                        && known.getVersion().toString().equals(version))) {
            throw new Refusal(
                    "The backup was made by a later version of Tardif (schema {0}). Restore it with that version.",
                    "La sauvegarde provient d'une version plus récente de Tardif (schéma {0}). Restaurez-la avec cette version.",
                    version);
        }
        flyway(database).target(version).load().migrate();
        if (!version(database).equals(Optional.of(version))) {
            throw new Refusal(
                    "This database is already past the backup's schema, {0}. Restore into a new folder or a new database.",
                    "Cette base a déjà dépassé le schéma de la sauvegarde, {0}. Restaurez dans un nouveau dossier ou une nouvelle base.",
                    version);
        }
    }

    private static FluentConfiguration flyway(DataSource database) {
        return Flyway.configure(Schema.class.getClassLoader()).dataSource(database);
    }
}
