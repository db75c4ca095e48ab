package dev.solstice.theme;

import dev.solstice.template.Problem;
import java.util.List;
import java.util.Optional;

/**
 * The layers of a theme from the top down: its own, its ancestors', then the fallback theme's and its ancestors'.
 *
 * @param generations how many of the layers are the theme's own and its ancestors'
 * @param problems broken manifests, missing parents, cycles and unreadable folders. The stack goes as far as it can.
 * @param outage the problem, if any, that has left out an ancestor or a whole folder of templates
 * @param sound the layers whose manifests are not at fault
 */
record LayerStack(
        List<Layer> layers, int generations, List<Problem> problems, Optional<Problem> outage, List<Layer> sound) {}
