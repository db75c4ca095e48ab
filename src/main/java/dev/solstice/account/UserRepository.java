package dev.solstice.account;

import dev.solstice.config.Refusal;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface UserRepository extends JpaRepository<User, String> {
    Optional<User> findByLogin(String login);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<User> findLockedByLogin(String login);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<User> findLockedByRoleOrderByLogin(String role);

    List<User> findByLoginOrEmailIgnoreCase(String login, String email);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<User> findLockedByResetHashAndResetUntilGreaterThan(String hash, long now);

    boolean existsByRole(String role);

    default User require(String login) {
        return findByLogin(Accounts.normalise(login))
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no user " + login + "."));
    }
}
