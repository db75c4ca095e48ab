package dev.solstice.config;

import org.springframework.data.jpa.repository.JpaRepository;

interface ParameterRepository extends JpaRepository<Parameter, String> {}
