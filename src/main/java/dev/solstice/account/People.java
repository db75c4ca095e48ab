package dev.solstice.account;

import dev.solstice.config.Refusal;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Managing users. Nobody can give a role that allows more than their own, or touch a user who has one. */
@Service
@Transactional
public class People {
    private final UserRepository users;
    private final Accounts accounts;
    private final Roles roles;
    private final ApplicationEventPublisher events;

    People(UserRepository users, Accounts accounts, Roles roles, ApplicationEventPublisher events) {
        this.users = users;
        this.accounts = accounts;
        this.roles = roles;
        this.events = events;
    }

    @Transactional(readOnly = true)
    public List<Person> all() {
        return users.findAll(Sort.by("login")).stream()
                .map(user -> user.person(roles))
                .toList();
    }

    @Transactional(readOnly = true)
    public Person require(String login) {
        return users.require(login).person(roles);
    }

    @Transactional(readOnly = true)
    public Optional<Person> find(String login) {
        return users.findByLogin(login).map(user -> user.person(roles));
    }

    public void add(Actor actor, String login, String name, Role role, String password) {
        actor.requireToGrant(role);
        accounts.create(login, password, role);
        users.require(login).rename(name);
    }

    /** An empty password stays as it is. */
    public void change(Actor actor, String login, String name, Role role, String password) {
        actor.requireToGrant(role);
        if (!role.equals(Role.DEVELOPER)) {
            requireAnotherAdministrator(login);
        }
        User user = manageable(actor, login);
        user.rename(name);
        user.assign(role);
        if (!password.isEmpty()) {
            accounts.changePassword(login, password);
        }
    }

    public void renameSelf(Actor actor, String name) {
        users.require(actor.name()).rename(name);
    }

    /** Users can change their own. Whoever reads that mailbox can set the user's password. */
    public void changeEmail(Actor actor, String login, String address) {
        (actor.name().equals(login) ? users.require(login) : manageable(actor, login)).changeEmail(address);
    }

    /** For a user who has lost both their device and their recovery codes. */
    public void resetTwoFactor(Actor actor, String login) {
        manageable(actor, login).setTwoFactor(TwoFactor.OFF);
    }

    public void remove(Actor actor, String login) {
        User user = manageable(actor, login);
        requireAnotherAdministrator(login);
        users.delete(user);
        events.publishEvent(new UserRemoved(user.login()));
    }

    private User manageable(Actor actor, String login) {
        User user = users.require(login);
        actor.requireToGrant(user.person(roles).role());
        return user;
    }

    /** The lock keeps two administrators from removing each other at the same moment. */
    private void requireAnotherAdministrator(String login) {
        List<String> administrators = users.findLockedByRoleOrderByLogin(Role.DEVELOPER.code()).stream()
                .map(User::login)
                .toList();
        if (administrators.equals(List.of(Accounts.normalise(login)))) {
            throw new Refusal(login + " is the last administrator. Give someone else the role " + Role.DEVELOPER.name()
                    + " first.");
        }
    }
}
