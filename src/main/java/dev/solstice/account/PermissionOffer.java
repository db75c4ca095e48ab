package dev.solstice.account;

import dev.solstice.config.Plugin;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A permission that a role can be given: the core's, or one under {@code permissions} in a plugin's manifest.
 *
 * @param label like the comment, text or a key of a message
 * @param forPublishers whether the built-in publisher has it
 */
public record PermissionOffer(String code, String label, String comment, boolean forPublishers) {
    static List<PermissionOffer> all(Plugins plugins) {
        Stream<PermissionOffer> core = Arrays.stream(Permission.values())
                .map(permission -> new PermissionOffer(
                        permission.name(),
                        "permission." + permission,
                        "permission." + permission + ".about",
                        Role.PUBLISHER.allows(permission.name())));
        return Stream.concat(core, plugins.declared("permissions", PermissionOffer::declared).stream())
                .toList();
    }

    private static PermissionOffer declared(Plugin plugin, String code, PhpArray settings) {
        if (!code.matches(Pattern.quote(plugin.code()) + "\\.[\\w.-]+")) {
            throw new Refusal("The permission " + code + " needs a code such as " + plugin.code() + ".manage.");
        }
        return new PermissionOffer(
                code,
                Values.toText(DotPath.get(settings, "label", code)),
                Values.toText(settings.get("comment")),
                Values.wrap(settings.get("roles")).values().contains(Role.PUBLISHER.code()));
    }
}
