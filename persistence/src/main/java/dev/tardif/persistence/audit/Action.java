package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import java.util.Arrays;

/** What an audit entry records. The names are stored and hashed, so none may ever change. */
public enum Action {
    USER_CREATED("User created", "Utilisateur créé"),
    USER_CHANGED("User changed", "Utilisateur modifié"),
    PASSWORD_CHANGED("Password changed", "Mot de passe modifié"),
    TOKEN_CREATED("Token created", "Jeton créé"),
    TOKEN_REVOKED("Token revoked", "Jeton révoqué"),
    SETTING_CHANGED("Setting changed", "Réglage modifié"),
    PLUGINS_SCANNED("Plugins scanned", "Plugins relus"),
    SEGMENT_CHANGED("Segment changed", "Segment modifié"),
    CLOSING_CREATED("Closing opened", "Arrêté ouvert"),
    CLOSING_CHANGED("Closing changed", "Arrêté modifié"),
    CLOSING_DELETED("Closing deleted", "Arrêté supprimé"),
    STUDY_CREATED("Study created", "Étude créée"),
    STUDY_DELETED("Study deleted", "Étude supprimée"),
    OWNER_CHANGED("Owner changed", "Responsable modifié"),
    VERSION_OPENED("Version opened", "Version ouverte"),
    COMMENTED("Comment", "Commentaire"),
    DATASET_SAVED("Data loaded", "Données chargées"),
    DATASET_WITHDRAWN("Data withdrawn", "Données retirées"),
    RUN_QUEUED("Run started", "Calcul lancé"),
    RUN_ENDED("Run ended", "Calcul terminé"),
    RUN_CANCELLED("Run cancelled", "Calcul annulé"),
    RUN_WITHDRAWN("Run withdrawn", "Calcul retiré"),
    SELECTION_SAVED("Selection saved", "Sélection enregistrée"),
    SUBMITTED("Submitted", "Soumission"),
    TAKEN_BACK("Taken back", "Reprise"),
    CHANGES_REQUESTED("Changes requested", "Modifications demandées"),
    REVIEWED("Reviewed", "Revue"),
    APPROVED("Approved", "Approbation");

    private final Text label;

    Action(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    /** Returns the words for a stored name, which in a damaged log may be no action at all. */
    static Text labelOf(String name) {
        return Arrays.stream(values())
                .filter(action -> action.name().equals(name))
                .map(Action::label)
                .findFirst()
                .orElse(Text.plain(name));
    }
}
