package dev.solstice.theme;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.script.Script;
import dev.solstice.twig.Twig;

/** What turns the text of a theme's files into something that runs. */
record Compilers(Twig twig, Script script, SolsticeProperties properties) {}
