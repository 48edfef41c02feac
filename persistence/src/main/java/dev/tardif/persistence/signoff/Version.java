package dev.tardif.persistence.signoff;

import dev.tardif.io.archive.Signature;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.StudyStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a study.
 *
 * @param seal null until it is approved
 */
public record Version(
        int number,
        StudyStatus status,
        @Nullable Reserve reserve,
        List<Signature> signatures,
        @Nullable String seal) {}
