package dev.solstice.twig.library;

import dev.solstice.twig.parser.Vocabulary;

/** The door to this package. */
public final class CoreLibrary {
    private CoreLibrary() {}

    public static void addTo(Vocabulary vocabulary) {
        TextFilters.addTo(vocabulary.filters());
        NumberFilters.addTo(vocabulary.filters());
        ArrayFilters.addTo(vocabulary.filters());
        SequenceFilters.addTo(vocabulary.filters());
        DateFilters.addTo(vocabulary.filters(), vocabulary.functions());
        CoreFunctions.addTo(vocabulary.functions());
        CoreTests.addTo(vocabulary.tests());
    }
}
