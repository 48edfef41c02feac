package dev.tardif.persistence.store;

import dev.tardif.api.Refusal;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings a database up to this version's schema. */
public final class Schema {
    private Schema() {}

    /**
     * Applies the migrations that are missing.
     *
     * @throws Refusal if a later version of Tardif has written to the database, which is then left untouched
     */
    public static void migrate(DataSource database) {
        Flyway flyway = Flyway.configure(Schema.class.getClassLoader())
                .dataSource(database)
                .load();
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
}
