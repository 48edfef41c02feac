package dev.tardif.web.ui.shell;

import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.run.Run;
import dev.tardif.web.host.Plugins;
import dev.tardif.web.security.CurrentUser;
import dev.tardif.web.ui.parts.Mark;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What every page works with: the department's services, the installed methods, and who is asking. */
@Singleton
public final class Workbench {
    private final Department department;
    private final CurrentUser currentUser;
    private final Plugins plugins;

    Workbench(Department department, CurrentUser currentUser, Plugins plugins) {
        this.department = department;
        this.currentUser = currentUser;
        this.plugins = plugins;
    }

    public Department department() {
        return department;
    }

    public User user() {
        return currentUser.get();
    }

    public PluginCatalog catalog() {
        return plugins.catalog();
    }

    /** Returns the installed methods, those of the fullest plugin first: they are the everyday ones. */
    public List<InstalledMethod> methods() {
        List<InstalledMethod> all = catalog().methods();
        Map<String, Long> sizes = all.stream()
                .collect(Collectors.groupingBy(method -> method.plugin().name(), Collectors.counting()));
        return all.stream()
                .sorted(Comparator.comparing(
                        method -> -sizes.getOrDefault(method.plugin().name(), 0L)))
                .toList();
    }

    /** Returns a method's mark, by its rank among those installed, so that neighbours never share a colour. */
    public Mark mark(String methodId) {
        List<String> ids =
                methods().stream().map(method -> method.descriptor().id()).toList();
        return Mark.ofRank(ids.contains(methodId) ? ids.indexOf(methodId) : ids.size());
    }

    /** Returns a run's mark, which is the same on every page, given its study's runs. */
    public Mark mark(Run run, List<Run> runs) {
        long earlier = runs.stream()
                .filter(other -> other.method().equals(run.method()) && other.id() < run.id())
                .count();
        return new Mark(mark(run.method()).index(), (int) earlier);
    }

    void signOut() {
        currentUser.signOut();
    }
}
