package dev.tardif.cli;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.Request;
import dev.tardif.io.read.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The data of one run: the whole of the files, or one segment of them.
 *
 * @param view the settings that pick the segment out of claim-level files
 */
record Book(List<Reading> readings, Map<String, String> view) {
    /** Returns a request on this data. */
    Request request(Request base, Map<String, String> settings) {
        Inputs inputs = Inputs.none();
        for (Reading reading : readings) {
            for (Role<?> role : reading.inputs().roles()) {
                inputs = inputs.with(role, reading.inputs().get(role));
            }
        }
        Request request = base.inputs(inputs).settings(settings);
        for (Map.Entry<String, String> filter : view.entrySet()) {
            String own = settings.get(filter.getKey());
            request = request.set(filter.getKey(), own == null ? filter.getValue() : own + "," + filter.getValue());
        }
        return request;
    }

    /** Returns what the readers found doubtful. */
    List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        readings.forEach(reading -> warnings.addAll(reading.warnings()));
        return warnings;
    }
}
