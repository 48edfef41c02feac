package dev.tardif.web.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Text;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.Plugin;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.io.archive.Sha256;
import dev.tardif.web.host.Plugins;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;
import java.io.UncheckedIOException;
import java.util.Comparator;

/** The installed plugins, and why any of them is not loaded. */
@Route(Addresses.ADMINISTRATION + "/plugins")
public final class PluginsPage extends AdminPage {
    private final Plugins plugins;

    public PluginsPage(Workbench workbench, Plugins plugins) {
        super(workbench, Section.PLUGINS);
        this.plugins = plugins;
    }

    @Override
    void drawSection() {
        action(Buttons.primary(Text.of("Rescan", "Relire le dossier"), thenRefresh(this::rescan)));
        Listing listing = new Listing()
                .column(Text.of("Plugin", "Plugin"))
                .column(Text.of("Version", "Version"))
                .column(Text.of("Status", "Statut"))
                .column(Text.of("Methods, or why there are none", "Méthodes, ou la cause de leur absence"))
                .column(Text.plain("SHA-256"));
        plugins.catalog().plugins().stream()
                .sorted(Comparator.comparing(plugin -> plugin.problem().isEmpty()))
                .forEach(plugin ->
                        listing.row(plugin.name(), plugin.version(), status(plugin), methods(plugin), hash(plugin)));
        listing.addClassName("plugins");
        show(new Card(Section.PLUGINS.label(), listing)
                .note(Text.of(
                        "To add a method, put its jar in {0} on the server, then rescan. Runs under way finish on the jar that they started with. A plugin runs with the server's rights: install only what you trust.",
                        "Pour ajouter une méthode, déposez son jar dans {0} sur le serveur, puis relisez le dossier. Les calculs en cours se terminent sur leur jar d'origine. Un plugin a les droits du serveur : n'installez que du code de confiance.",
                        plugins.folder())));
    }

    private void rescan() {
        PluginCatalog found = plugins.rescan(user());
        long refused = found.plugins().stream()
                .filter(plugin -> plugin.problem().isPresent())
                .count();
        Notice.flash(
                refused == 0 ? Tone.GOOD : Tone.WARNING,
                Text.of(
                        "Plugins loaded: {0}. Not loaded: {1}. Methods: {2}.",
                        "Plugins chargés : {0}. Non chargés : {1}. Méthodes : {2}.",
                        found.plugins().size() - refused,
                        refused,
                        found.methods().size()));
    }

    private static Span status(Plugin plugin) {
        return switch (plugin.status()) {
            case LOADED -> Tone.GOOD.badge(Text.of("Loaded", "Chargé"));
            case BROKEN -> Tone.BAD.badge(Text.of("Broken", "Défectueux"));
            case NEWER_API -> Tone.WARNING.badge(Text.of("Needs a newer Tardif", "Demande un Tardif plus récent"));
            case ID_TAKEN -> Tone.WARNING.badge(Text.of("Id taken", "Identifiant déjà pris"));
        };
    }

    private Component methods(Plugin plugin) {
        Div list = Boxes.box("plugin-methods");
        plugin.problem().ifPresent(why -> list.add(Boxes.words("", why)));
        for (InstalledMethod method : plugin.methods()) {
            Descriptor descriptor = method.descriptor();
            Span name = workbench.mark(descriptor.id()).before(descriptor.name());
            name.add(" ");
            name.add(Boxes.words("muted small", Text.plain(descriptor.id() + " " + descriptor.version())));
            list.add(name);
        }
        return list;
    }

    private static Object hash(Plugin plugin) {
        try {
            // One whose files could not be listed has only the hash of nothing.
            return plugin.hash().equals(Sha256.of("")) ? "" : Boxes.words("code hash", Text.plain(plugin.hash()));
        } catch (UncheckedIOException unreadable) {
            return "";
        }
    }
}
