package dev.tardif.cli;

import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.engine.Request;
import dev.tardif.engine.derive.ClaimSegments;
import dev.tardif.io.read.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The data of one run: the whole of the files, or one segment of them.
 *
 * @param claimSegment the values that pick the segment out of claim-level files, which are read whole
 */
record Book(List<Reading> readings, Map<String, String> claimSegment) {
    /** Returns a request on this data. */
    Request request(Request base, Map<String, String> settings) {
        return base.inputs(inputs())
                .settings(claimSegment.isEmpty() ? settings : ClaimSegments.narrow(settings, claimSegment));
    }

    Inputs inputs() {
        return Reading.together(readings);
    }

    /** Returns what the readers found doubtful. */
    List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        readings.forEach(reading -> warnings.addAll(reading.warnings()));
        return warnings;
    }
}
