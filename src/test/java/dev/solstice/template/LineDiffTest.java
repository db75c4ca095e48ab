package dev.solstice.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import java.util.function.UnaryOperator;

class LineDiffTest {
    /** Each letter is a line. */
    @Cases("""
            abc ==> Abc  ==> abC  ==> AbC
            abc ==> Abc  ==> aBc  ==> ABc
            abc ==> xabc ==> abcy ==> xabcy
            abc ==> ac   ==> abC  ==> aC
            abc ==> aBc  ==> aBc  ==> aBc
            abc ==> aBc  ==> aXc  ==> conflict
            abc ==> ac   ==> aBc  ==> conflict
            abc ==> axbc ==> aybc ==> conflict
            abcd ==> aXd ==> abycd ==> conflict
            """)
    void changesToDifferentLinesMerge(String base, String mine, String theirs, String expected) {
        UnaryOperator<String> lines = letters -> letters.replaceAll("\\w", "$0\n");

        assertThat(LineDiff.merge(lines.apply(base), lines.apply(mine), lines.apply(theirs))
                        .orElse("conflict")
                        .replace("\n", ""))
                .isEqualTo(expected);
        assertThat(LineDiff.merge(lines.apply(base), lines.apply(theirs), lines.apply(mine))
                        .orElse("conflict")
                        .replace("\n", ""))
                .isEqualTo(expected);
    }
}
