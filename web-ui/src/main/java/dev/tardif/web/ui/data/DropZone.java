package dev.tardif.web.ui.data;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Unavailable;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** Takes files that are dropped or chosen, and cells that are pasted. Each becomes a temporary file. */
final class DropZone extends Composite<Div> {
    private static final Text PASTE = Text.of("Paste cells", "Coller des cellules");

    private final BiConsumer<String, Path> onFile;

    /** Makes the zone. The listener gets each file's name and place, and must delete it. */
    DropZone(BiConsumer<String, Path> onFile) {
        this.onFile = onFile;
        Upload upload = new Upload((UploadHandler) this::receive);
        upload.setUploadButton(new Button(say("Choose files", "Choisir des fichiers")));
        upload.setDropLabel(
                Boxes.words("", Text.of("Drop Excel or CSV files here", "Déposez ici des fichiers Excel ou CSV")));
        upload.setI18n(translations());
        upload.addAllFinishedListener(done -> upload.clearFileList());
        upload.getElement()
                .addEventListener(
                        "upload-error",
                        failed -> Notice.flash(
                                Tone.BAD,
                                Text.of(
                                        "A file did not arrive whole. It may be over the limit of 2 GB, or the connection broke.",
                                        "Un fichier n'est pas arrivé en entier. Il dépasse peut-être la limite de 2 Go, ou la connexion a été coupée.")));
        getContent().setClassName("drop-zone");
        getContent()
                .add(
                        upload,
                        Buttons.quiet(
                                Text.of("or paste cells (Ctrl+V)", "ou collez des cellules (Ctrl+V)"),
                                this::askForCells));
        getElement()
                .addEventListener(
                        "cells",
                        event -> Problems.attempt(
                                () -> pasted(event.getEventData().getString("event.detail"))))
                .addEventData("event.detail");
    }

    /** Vaadin's own handlers would leave on the disk what had arrived of a file that is cut off. */
    @SuppressWarnings("FutureReturnValueIgnored") // Vaadin hands a failure to the session's error handler.
    private void receive(UploadEvent sent) throws IOException {
        UI ui = sent.getUI();
        // The name that the browser sends has no part in the temporary file's.
        Path file = temporary();
        try {
            try (InputStream in = sent.getInputStream();
                    OutputStream out = Files.newOutputStream(file)) {
                in.transferTo(out);
            }
            ui.access(() -> onFile.accept(sent.getFileName(), file));
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file);
            Unavailable.behind(failure).ifPresent(full -> ui.access(() -> Notice.flash(Tone.BAD, full.text())));
            throw failure;
        }
    }

    private void askForCells() {
        TextArea cells = new TextArea(say(
                "Copy the table in Excel, with its headings, and paste it here",
                "Copiez le tableau dans Excel, avec ses en-têtes, et collez-le ici"));
        cells.setHeight("16em");
        Dialogs.ask(PASTE, Text.of("Read", "Lire"), () -> pasted(cells.getValue()), cells);
    }

    private void pasted(String cells) {
        if (cells.isBlank()) {
            throw new Refusal("Nothing was pasted.", "Rien n'a été collé.");
        }
        onFile.accept(say("Pasted cells", "Cellules collées"), written(cells));
    }

    static Path written(String text) {
        try {
            return Files.writeString(temporary(), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path temporary() throws IOException {
        return Files.createTempFile("tardif-upload", null);
    }

    private static UploadI18N translations() {
        String failed = say("The file did not arrive", "Le fichier n'est pas arrivé");
        return new UploadI18N()
                .setUploading(new UploadI18N.Uploading()
                        .setStatus(new UploadI18N.Uploading.Status()
                                .setConnecting(say("Connecting…", "Connexion…"))
                                .setStalled(say("Stalled", "Interrompu"))
                                .setProcessing(say("Receiving…", "Réception…"))
                                .setHeld(say("Waiting", "En attente")))
                        .setRemainingTime(new UploadI18N.Uploading.RemainingTime()
                                .setPrefix(say("time left: ", "temps restant : "))
                                .setUnknown(say("time left unknown", "temps restant inconnu")))
                        .setError(new UploadI18N.Uploading.Error()
                                .setServerUnavailable(failed)
                                .setUnexpectedServerError(failed)
                                .setForbidden(failed)));
    }
}
