package dev.solstice.model;

import jakarta.persistence.PostLoad;
import jakarta.persistence.PostPersist;
import jakarta.persistence.PostRemove;
import jakarta.persistence.PostUpdate;
import org.springframework.beans.factory.ObjectProvider;

/** Sees every load and write of a {@link Model}, also those that go past {@link Records}. */
class ModelListener {
    private final ObjectProvider<DataClock> clock;

    ModelListener(ObjectProvider<DataClock> clock) {
        this.clock = clock;
    }

    @PostLoad
    void loaded(Model model) {
        ModelType.of(model).remember(model);
    }

    @PostPersist
    @PostUpdate
    @PostRemove
    void written(Model model) {
        clock.getObject().advance();
    }
}
