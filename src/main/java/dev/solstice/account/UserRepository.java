package dev.solstice.account;

import dev.solstice.config.Refusal;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface UserRepository extends JpaRepository<User, String> {
    /** Use {@link #findByLogin}: this compares by the database's collation, in which {@code ádmin} may be {@code admin}. */
    Optional<User> findLooselyByLogin(String login);

    /** Finds only the user with exactly this login. */
    default Optional<User> findByLogin(String login) {
        if (!Accounts.isLogin(login)) {
            return Optional.empty();
        }
        return findLooselyByLogin(login);
    }

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<User> findLockedByLogin(String login);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<User> findLockedByRoleOrderByLogin(String role);

    List<User> findByEmailNot(String email);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<User> findLockedByResetHashAndResetUntilGreaterThan(String hash, long now);

    boolean existsByRole(String role);

    default User require(String login) {
        return findByLogin(Accounts.normalise(login))
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no user " + login + "."));
    }
}
