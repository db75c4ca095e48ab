package dev.solstice.account;

import dev.solstice.config.Database;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StringUtils;

/** The two built-in roles, and the site's own. Nobody can make or change a role that allows more than their own does. */
@Service
public class Roles {
    private static final int LONGEST_NAME = 100;

    private final JdbcClient jdbc;
    private final UserRepository users;

    private final List<PermissionOffer> offers;
    private final List<Role> builtIn;

    Roles(JdbcClient jdbc, UserRepository users, Plugins plugins) {
        this.offers = PermissionOffer.all(plugins);
        this.builtIn = List.of(
                Role.DEVELOPER,
                new Role(
                        Role.PUBLISHER.code(),
                        Role.PUBLISHER.name(),
                        offers.stream()
                                .filter(PermissionOffer::forPublishers)
                                .map(PermissionOffer::code)
                                .collect(Collectors.toSet())));
        this.jdbc = jdbc;
        this.users = users;
    }

    public List<PermissionOffer> offers() {
        return offers;
    }

    public List<Role> all() {
        return Stream.concat(
                        builtIn.stream(),
                        jdbc
                                .sql("select code, name, permissions from roles order by name")
                                .query(Roles::read)
                                .list()
                                .stream())
                .toList();
    }

    /** By its code or its name. */
    public Role require(String wanted) {
        List<Role> all = all();
        return all.stream()
                .filter(role -> role.code().equals(wanted))
                .findFirst()
                .or(() -> all.stream()
                        .filter(role -> role.name().equalsIgnoreCase(wanted))
                        .findFirst())
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "There is no role " + wanted + ". The roles are "
                                + all.stream().map(Role::name).collect(Collectors.joining(", ")) + "."));
    }

    @Transactional
    public Role create(Actor actor, String name, Set<String> permissions) {
        Role role = checked(actor, UUID.randomUUID().toString(), name, permissions);
        jdbc.sql("insert into roles (code, name, permissions) values (?, ?, ?)")
                .params(role.code(), role.name(), names(role))
                .update();
        return role;
    }

    @Transactional
    public void change(Actor actor, String code, String name, Set<String> permissions) {
        Role role = checked(actor, changeable(actor, code).code(), name, permissions);
        jdbc.sql("update roles set name = ?, permissions = ? where code = ?")
                .params(role.name(), names(role), role.code())
                .update();
    }

    @Transactional
    public void remove(Actor actor, String code) {
        Role role = changeable(actor, code);
        if (users.existsByRole(role.code())) {
            throw new Refusal("Someone still has the role " + role.name() + ". Give them another first.");
        }
        jdbc.sql("delete from roles where code = ?").param(role.code()).update();
    }

    /** A role that has gone allows nothing. */
    public Role of(String code) {
        return builtIn.stream()
                .filter(role -> role.code().equals(code))
                .findFirst()
                .or(() -> jdbc.sql("select code, name, permissions from roles where code = ?")
                        .param(code)
                        .query(Roles::read)
                        .optional())
                .orElseGet(() -> new Role(code, code, Set.of()));
    }

    private Role changeable(Actor actor, String code) {
        Role role = require(code);
        actor.requireToGrant(role);
        if (role.isBuiltIn()) {
            throw new Refusal("The role " + role.name() + " is built in, and cannot be changed.");
        }
        return role;
    }

    private Role checked(Actor actor, String code, String name, Set<String> permissions) {
        Role role = new Role(code, Database.fit(name, LONGEST_NAME).strip(), permissions);
        actor.requireToGrant(role);
        if (role.name().isEmpty()
                || all().stream()
                        .anyMatch(other ->
                                !other.code().equals(code) && other.name().equalsIgnoreCase(role.name()))) {
            throw new Refusal("A role needs a name that no other has.");
        }
        return role;
    }

    private static String names(Role role) {
        return role.permissions().stream().sorted().collect(Collectors.joining(" "));
    }

    private static Role read(ResultSet row, int number) throws SQLException {
        return new Role(
                row.getString("code"),
                row.getString("name"),
                Set.copyOf(List.of(StringUtils.tokenizeToStringArray(row.getString("permissions"), " "))));
    }
}
