package dev.solstice.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.Texts;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.function.SingletonSupplier;

/** Creates users and checks their passwords. Logins are kept in lower case. */
@Service
@Transactional
public class Accounts {
    public static final String ADMINISTRATOR = "admin";

    private static final Pattern LOGIN = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,99}");
    private static final int MIN_PASSWORD_LENGTH = 8;
    private static final int MAX_PASSWORD_BYTES = 72;

    /** Without the letters and digits that are easily mistaken for each other. */
    private static final String PASSWORD_ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    private final UserRepository users;
    private final Roles roles;
    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    /** Checked in place of a user who does not exist, so that the time taken does not tell who does. */
    private final Supplier<String> decoyHash = SingletonSupplier.of(() -> hash(randomPassword()));

    Accounts(UserRepository users, Roles roles) {
        this.roles = roles;
        this.users = users;
    }

    public static String randomPassword() {
        return new SecureRandom()
                .ints(20, 0, PASSWORD_ALPHABET.length())
                .mapToObj(index -> PASSWORD_ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    /** Gives a new database its administrator, who cannot sign in until {@link #setFirstPassword} is called. */
    public void ensureAdministrator() {
        if (users.count() == 0) {
            users.save(new User(ADMINISTRATOR, Role.DEVELOPER));
        }
    }

    /** Sets the administrator's password if there is none yet, and tells whether it did. */
    public boolean setFirstPassword(String password) {
        Optional<User> waiting = users.findByLogin(ADMINISTRATOR).filter(user -> user.passwordHash() == null);
        waiting.ifPresent(user -> user.changePassword(hash(password)));
        return waiting.isPresent();
    }

    public void create(String login, String password, Role role) {
        String name = normalise(login);
        if (!isLogin(name)) {
            throw new Refusal("A login is up to 100 letters, digits and . _ @ + -, and starts with a letter or digit.");
        }
        if (users.findByLogin(name).isPresent()) {
            throw new Refusal("The user " + name + " already exists.");
        }
        User user = new User(name, role);
        user.changePassword(hash(strong(password)));
        users.save(user);
    }

    /** Also signs the user out everywhere. */
    public void changePassword(String login, String password) {
        users.require(login).changePassword(hash(strong(password)));
    }

    @Transactional(readOnly = true)
    public Optional<SignIn> authenticate(String login, String password) {
        Optional<User> user = users.findByLogin(normalise(login));
        String hash = user.map(User::passwordHash).orElseGet(decoyHash);
        return fits(password) && encoder.matches(password, hash) ? user.map(User::signIn) : Optional.empty();
    }

    /** Who a session belongs to, unless the password has changed since it began. */
    @Transactional(readOnly = true)
    public Optional<Actor> actor(SignIn signIn) {
        return users.findByLogin(signIn.login())
                .filter(user -> user.signIn().equals(signIn))
                .map(user -> user.actor(roles));
    }

    /** True if a user could have this login. Two such texts are equal in every collation only if they are the same. */
    static boolean isLogin(String text) {
        return LOGIN.matcher(text).matches();
    }

    public static String normalise(String login) {
        return Texts.lower(Database.fit(login, 200).strip());
    }

    private static String strong(String password) {
        if (Texts.length(password) < MIN_PASSWORD_LENGTH) {
            throw new Refusal("A password needs at least " + MIN_PASSWORD_LENGTH + " characters.");
        }
        return password;
    }

    private String hash(String password) {
        if (!fits(password)) {
            throw new Refusal("A password can be at most " + MAX_PASSWORD_BYTES + " bytes long.");
        }
        return requireNonNull(encoder.encode(password));
    }

    private static boolean fits(String password) {
        return password.getBytes(UTF_8).length <= MAX_PASSWORD_BYTES;
    }
}
