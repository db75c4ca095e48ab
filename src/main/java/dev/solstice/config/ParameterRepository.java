package dev.solstice.config;

import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

interface ParameterRepository extends JpaRepository<Parameter, String> {
    /** Unlike {@code save}, this fails if another server was first. */
    @Modifying
    @Transactional
    @Query("insert into Parameter (name, content) values (:name, :content)")
    void insert(String name, String content);
}
