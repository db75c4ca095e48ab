package dev.solstice.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.value.Bytes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Tokens for the API. Each acts as its user. Only a hash is stored, so a token is shown once. */
@Service
public class ApiTokens {
    public record Token(String id, String login, String name, Instant created) {}

    private static final String PREFIX = "sol_";
    private static final String TOKENS =
            "select t.id, u.login, t.name, t.created_at from api_tokens t join users u on u.id = t.user_id ";

    private final JdbcClient jdbc;
    private final UserRepository users;
    private final Roles roles;

    ApiTokens(JdbcClient jdbc, UserRepository users, Roles roles) {
        this.roles = roles;
        this.jdbc = jdbc;
        this.users = users;
    }

    /** Gives the token itself. Its id is the part between the underscores. */
    @Transactional
    public String create(String login, String name) {
        User user = users.require(login);
        String id = Accounts.randomPassword().substring(0, 8).toLowerCase(Locale.ROOT);
        String token = PREFIX + id + "_" + Accounts.randomPassword() + Accounts.randomPassword();
        jdbc.sql("insert into api_tokens (id, user_id, hash, name, created_at) values (?, ?, ?, ?, ?)")
                .params(id, user.id(), hash(token), Database.fit(name, 100), System.currentTimeMillis())
                .update();
        return token;
    }

    public List<Token> all() {
        return jdbc.sql(TOKENS + "order by t.created_at").query(ApiTokens::read).list();
    }

    public List<Token> of(Actor actor) {
        return all().stream()
                .filter(token -> token.login().equals(actor.name()))
                .toList();
    }

    /** Revokes one of the actor's own, if it is still there. */
    @Transactional
    public void revoke(Actor actor, String id) {
        of(actor).stream().map(Token::id).filter(id::equals).forEach(this::revoke);
    }

    @Transactional
    public void revoke(String id) {
        if (jdbc.sql("delete from api_tokens where id = ? or hash = ?")
                        .params(id, hash(id))
                        .update()
                == 0) {
            throw new Refusal("There is no such token. token:list shows their ids.");
        }
    }

    public Optional<Actor> actor(String token) {
        return jdbc.sql(TOKENS + "where t.hash = ?")
                .param(hash(token))
                .query(ApiTokens::read)
                .optional()
                .flatMap(found -> users.findByLogin(found.login()))
                .map(user -> user.actor(roles));
    }

    /** A token is too random to guess from its hash, so a fast one will do. */
    private static String hash(String token) {
        return Bytes.sha256(token.getBytes(UTF_8));
    }

    private static Token read(ResultSet row, int number) throws SQLException {
        return new Token(row.getString(1), row.getString(2), row.getString(3), Instant.ofEpochMilli(row.getLong(4)));
    }
}
