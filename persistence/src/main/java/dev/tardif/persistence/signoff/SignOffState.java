package dev.tardif.persistence.signoff;

import dev.tardif.api.Text;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Signature;
import dev.tardif.persistence.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the next decision rests on. Its revision is the study's.
 *
 * @param changes since the version before, or empty for a first version
 * @param changesSinceReturn since this version was last sent back
 * @param allowed the steps that the user may take now
 * @param barred the other steps that the status allows, each with why the user may not take it
 * @param seal null until it is approved
 */
public record SignOffState(
        Study study,
        List<Check> checks,
        List<Text> changes,
        List<Text> changesSinceReturn,
        List<Signature> signatures,
        Set<Decision> allowed,
        Map<Decision, Text> barred,
        @Nullable String seal) {}
