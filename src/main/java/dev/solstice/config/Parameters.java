package dev.solstice.config;

import java.util.Optional;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;

/** Choices made in the backend or by a command. They are in the database, so every process of the site sees them. */
@Service
public class Parameters {
    private final ParameterRepository repository;

    Parameters(ParameterRepository repository) {
        this.repository = repository;
    }

    public Optional<String> get(String name) {
        return repository.findById(name).map(Parameter::content);
    }

    public void set(String name, String value) {
        repository.save(new Parameter(name, value));
    }

    /** The stored value, which is {@code first} unless there was one already. Servers that race agree on it. */
    String setOnce(String name, String first) {
        try {
            if (get(name).isEmpty()) {
                repository.insert(name, first);
            }
        } catch (DataIntegrityViolationException raced) {
            return get(name).orElseThrow(() -> raced);
        }
        return get(name).orElseThrow();
    }
}
