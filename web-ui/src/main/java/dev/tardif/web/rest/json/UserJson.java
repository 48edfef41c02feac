package dev.tardif.web.rest.json;

import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "User")
public record UserJson(long id, String login, String name, List<UserRole> roles, boolean enabled) {
    public static UserJson of(User user) {
        return new UserJson(user.id(), user.login(), user.name(), List.copyOf(user.roles()), user.enabled());
    }

    @Schema(name = "FirstUser")
    public record First(String login, String name, String password) {}

    @Schema(name = "NewUser")
    public record New(String login, String name, List<UserRole> roles, String password) {}

    @Schema(name = "UserChange")
    public record Edit(String name, List<UserRole> roles) {}

    @Schema(name = "Enabling")
    public record Enabling(boolean enabled) {}

    @Schema(name = "PasswordReset")
    public record PasswordReset(String password) {}

    @Schema(name = "PasswordChange")
    public record PasswordChange(String currentPassword, String password) {}
}
