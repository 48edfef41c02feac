package dev.tardif.web.rest.json;

import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.persistence.dataset.DatasetVersion;
import dev.tardif.persistence.dataset.StudyDataset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Dataset")
public record DatasetJson(
        long id,
        long studyId,
        String role,

        @Schema(description = "To be given back with a change. It is 0 while the dataset waits for a file.")
        int version,

        String fileName,

        @Schema(description = "The reading options that the next file like it is read with.")
        Map<String, String> options,

        @Nullable Loaded current) {
    public static DatasetJson of(StudyDataset dataset) {
        return new DatasetJson(
                dataset.id(),
                dataset.studyId(),
                dataset.role(),
                dataset.version(),
                dataset.fileName(),
                dataset.options(),
                dataset.current() == null ? null : Loaded.of(dataset.current()));
    }

    @Schema(name = "DatasetVersion")
    public record Loaded(
            File file,
            @Nullable LocalDate valuation,

            @Schema(description = "What the reader left out or warned of.")
            List<Text> notes,

            PersonJson createdBy,
            Instant createdAt) {
        public static Loaded of(DatasetVersion version) {
            return new Loaded(
                    File.of(version.file()),
                    version.valuation(),
                    version.notes(),
                    PersonJson.of(version.by()),
                    version.at());
        }
    }

    @Schema(name = "DataFile", description = "A version's file, and how it was read.")
    public record File(
            String role, int version, String fileName, String sha256, long bytes, Map<String, String> options) {
        static File of(DataFile file) {
            return new File(file.role(), file.version(), file.fileName(), file.sha256(), file.size(), file.options());
        }
    }

    @Schema(name = "Rereading")
    public record Rereading(
            @Schema(description = "The version that the caller saw.")
            int version,

            NamedValues options) {}

    @Schema(name = "InputRole", description = "What a dataset may hold, and the reading options that apply to it.")
    public record InputRole(String role, Text label, boolean several, List<Option> options) {
        public static InputRole of(Role<?> role) {
            return new InputRole(
                    role.name(),
                    role.label(),
                    role.takesSeveral(),
                    ReadOptions.parametersFor(role).stream()
                            .map(option -> new Option(
                                    option.name(),
                                    option.label(),
                                    option.help(),
                                    List.copyOf(option.options().keySet())))
                            .toList());
        }
    }

    @Schema(name = "ReadingOption")
    public record Option(String name, Text label, Text help, List<String> choices) {}
}
