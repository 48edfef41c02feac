package dev.tardif.web.ui.data;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Parameter;
import dev.tardif.api.Text;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.DatasetVersion;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.form.Typing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Downloads;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;

/** A dataset that a study holds: its checks, its figures, how it was read, and its versions. */
final class DatasetView extends Composite<Div> {
    private final Datasets datasets;
    private final User user;
    private final StudyDataset dataset;

    DatasetView(Datasets datasets, User user, StudyDataset dataset, LocalDate closing) {
        this.datasets = datasets;
        this.user = user;
        this.dataset = dataset;
        getContent().setClassName("stack");
        getContent().add(Boxes.waiting(Text.of("Reading the file…", "Lecture du fichier…")));
        Background.compute(
                () -> datasets.reading(user, dataset.id(), dataset.version()),
                reading -> show(reading, closing),
                problem -> {
                    getContent().removeAll();
                    getContent().add(new Notice(Tone.BAD, problem), versions());
                });
    }

    private void show(Reading reading, LocalDate closing) {
        Map<String, String> given = ReadOptions.of(
                        Objects.requireNonNull(dataset.current()).file().options())
                .toMap();
        Facts told = new Facts();
        for (Parameter<?> option : ReadOptions.parametersFor(reading.role())) {
            String setting = given.get(option.name());
            if (setting != null) {
                told.with(
                        option.label(),
                        Text.of("{0} (as told)", "{0} (indiqué)", Typing.shown(option, option.parse(setting))));
            }
        }
        told.setVisible(!given.isEmpty());
        getContent().removeAll();
        getContent()
                .add(
                        Findings.checks(reading, closing),
                        Previews.of(reading.dataset()),
                        Boxes.columns(new Card(Findings.HOW_READ, told, Findings.understanding(reading)), versions()));
    }

    private Card versions() {
        Listing listing = new Listing()
                .column(Text.of("No.", "Nº"))
                .column(Text.of("File", "Fichier"))
                .column(Text.of("Loaded by", "Chargé par"))
                .column(Text.of("On", "Le"));
        for (DatasetVersion version :
                datasets.versions(user, dataset.id(), Paging.FIRST).items()) {
            String name = version.file().fileName();
            Anchor file = Downloads.link(
                    Text.plain(name),
                    name,
                    out -> datasets.download(user, dataset.id(), version.file().version(), out));
            file.setTitle("SHA-256 " + version.file().sha256());
            listing.row(
                    version.file().version(),
                    file,
                    version.by().name(),
                    Formats.current().moment(version.at()));
        }
        return new Card(Text.of("Versions", "Versions"), listing);
    }
}
