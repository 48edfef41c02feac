package dev.tardif.persistence;

import dev.tardif.persistence.access.User;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a class on H2 and on PostgreSQL, in a new office. */
@ParameterizedClass
@EnumSource(Databases.class)
public abstract class OnBothDatabases {
    @Parameter
    protected Databases kind;

    @TempDir
    protected Path folder;

    protected Office office;
    protected Department department;
    protected User actuary;

    @BeforeEach
    protected void openOffice() {
        office = new Office(kind.empty(), folder);
        department = office.department;
        actuary = office.actuary;
    }
}
