package dev.tardif.persistence.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tardif.api.Refusal;
import dev.tardif.io.archive.Sha256;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AccountsTest extends OnBothDatabases {
    private Logins.SignedIn signIn() {
        return department.logins().signIn(" Actuary", Office.PASSWORD);
    }

    private String refusal(String login, String password) {
        return catchThrowable(() -> department.logins().signIn(login, password)).getMessage();
    }

    @Test
    void theSetUpLinkWorksOnceAndOnlyTheLatestDoes() {
        kind.empty();
        Users users = department.users();
        String first = users.newSetUpToken().orElseThrow();
        String latest = users.newSetUpToken().orElseThrow();

        assertThatThrownBy(() -> users.setUp(first, "root", "Root", Office.PASSWORD))
                .isInstanceOf(Forbidden.class);
        assertThatThrownBy(() -> users.setUp(latest, "root", "Root", "short")).isInstanceOf(Refusal.class);
        assertThat(users.setUp(latest, "root", "Root", Office.PASSWORD).has(UserRole.ADMIN))
                .isTrue();
        assertThatThrownBy(() -> users.setUp(latest, "second", "Second", Office.PASSWORD))
                .isInstanceOf(Forbidden.class);
        assertThat(users.newSetUpToken()).isEmpty();
    }

    /** The first vector of RFC 7914, section 11, cut to 32 bytes. */
    @Test
    void passwordsFollowTheStandardSchemeAndAreSalted() {
        String vector = Base64.getEncoder()
                .encodeToString(
                        HexFormat.of().parseHex("55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc"));

        assertThat(Passwords.STANDARD.matches("passwd", "$pbkdf2-sha256$i=1$c2FsdA$" + vector))
                .isTrue();
        assertThat(Passwords.STANDARD.matches("Passwd", "$pbkdf2-sha256$i=1$c2FsdA$" + vector))
                .isFalse();
        assertThat(office.database.column("select password_hash from app_user")).doesNotHaveDuplicates();
    }

    @Test
    void failuresSlowAKnownAndAnUnknownLoginAlike() {
        for (String login : List.of("nobody", "actuary")) {
            for (int attempt = 0; attempt < 5; attempt++) {
                assertThat(refusal(login, "wrong")).isEqualTo("The login or the password is wrong.");
            }
            assertThat(refusal(login, Office.PASSWORD)).endsWith("in 2 s.");
            office.now = office.now.plusSeconds(2);
            refusal(login, "wrong");
            assertThat(refusal(login, Office.PASSWORD)).endsWith("in 4 s.");
        }
        office.now = office.now.plusSeconds(4);
        assertThat(signIn().user()).isEqualTo(actuary);
        refusal("actuary", "wrong");
        assertThat(signIn().user()).isEqualTo(actuary);
    }

    @Test
    void sessionsEndOnSignOutOnAPasswordChangeAndOnDisabling() {
        List<Runnable> endings = List.of(
                () -> department.logins().signOut(actuary),
                () -> department.users().changePassword(actuary, Office.PASSWORD, Office.PASSWORD),
                () -> department.users().resetPassword(office.admin, actuary.id(), Office.PASSWORD),
                () -> {
                    department.users().setEnabled(office.admin, actuary.id(), false);
                    assertThat(refusal("actuary", Office.PASSWORD)).contains("wrong");
                    department.users().setEnabled(office.admin, actuary.id(), true);
                });
        for (Runnable ending : endings) {
            String stamp = signIn().stamp();
            assertThat(department.logins().resume(actuary.id(), stamp)).contains(actuary);
            ending.run();
            assertThat(department.logins().resume(actuary.id(), stamp)).isEmpty();
        }
    }

    @Test
    void aTokenIsStoredHashedAndStopsWhenExpiredRevokedOrItsOwnerIsDisabled() {
        Tokens tokens = department.tokens();
        Tokens.Issued brief = tokens.create(actuary, "brief", Duration.ofDays(1));
        Tokens.Issued revoked = tokens.create(actuary, "revoked", Duration.ofDays(30));
        Tokens.Issued lasting = tokens.create(actuary, "lasting", Duration.ofDays(30));
        assertThat(List.of(brief, revoked, lasting))
                .allMatch(issued -> tokens.authenticate(issued.secret()).isPresent());
        assertThat(office.database.column("select secret_hash from api_token")).contains(Sha256.of(brief.secret()));

        office.now = office.now.plus(Duration.ofDays(1));
        tokens.revoke(actuary, revoked.token().id());
        assertThat(tokens.authenticate(brief.secret())).isEmpty();
        assertThat(tokens.authenticate(revoked.secret())).isEmpty();
        assertThat(tokens.authenticate(lasting.secret())).contains(actuary);

        department.users().setEnabled(office.admin, actuary.id(), false);
        assertThat(tokens.authenticate(lasting.secret())).isEmpty();
    }

    @Test
    void aRoleThatIsTakenAwayCountsAtOnceAndOneAdministratorRemains() {
        department.users().update(office.admin, actuary.id(), "Actuary", Set.of());

        assertThatThrownBy(() -> office.study("Motor")).isInstanceOf(Forbidden.class);
        assertThatThrownBy(() -> department.users().setEnabled(office.admin, office.admin.id(), false))
                .isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> department.users().update(office.admin, office.admin.id(), "Admin", Set.of()))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void anAdministratorCannotResetTheirOwnPassword() {
        assertThatThrownBy(() ->
                        department.users().resetPassword(office.admin, office.admin.id(), "another long password"))
                .isInstanceOf(Forbidden.class)
                .hasMessageContaining("current one");
    }
}
