package dev.solstice.config;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of {@link Parameters}. */
@Entity
@Table(name = "parameters")
class Parameter {
    @Id
    private String name = "";

    private String content = "";

    /** For JPA. */
    protected Parameter() {}

    Parameter(String name, String content) {
        this.name = name;
        this.content = content;
    }

    String name() {
        return name;
    }

    String content() {
        return content;
    }
}
