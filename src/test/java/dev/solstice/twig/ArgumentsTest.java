package dev.solstice.twig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.template.Section;
import dev.solstice.testing.Cases;
import java.util.Map;

/** The optional and named arguments of Twig's own filters, functions and tests. */
class ArgumentsTest {
    private static final Twig TWIG = new Twig(vocabulary -> {});

    private static String render(String expression) {
        return new Templates(Map.of()).render("{{ (" + expression + ")|raw }}");
    }

    @Cases("""
            [[1]]|json_encode(0, 1) is same as(false)                       ==> 1
            [[1]]|json_encode(depth=2)                                      ==> [[1]]
            'Ã©'|convert_encoding('ISO-8859-1', 'UTF-8')                    ==> é
            'café'|convert_encoding('ASCII', 'UTF-8')                       ==> caf
            'café'|convert_encoding('UTF-8', 'HTML-ENTITIES')               ==> café
            'é'|convert_encoding(from='ISO-8859-1', to='UTF-8')             ==> Ã©
            constant('ATOM', date())                                        ==> Y-m-d\\TH:i:sP
            constant('ATOM', date()) is defined                             ==> 1
            'Y-m-d\\\\TH:i:sP' is constant('ATOM', date())                    ==> 1
            range(start=1, end=5, step=2)|join                              ==> 135
            range(low=1, high=3)|join                                       ==> 123
            [1]|merge([2], [3])|join(glue=', ', and=' or ')                 ==> 1, 2 or 3
            [1, 2, 3]|batch(2, preserve_keys=false, fill=0)|json_encode     ==> [[1,2],[3,0]]
            [1, 2, 3]|slice(1, preserve_keys=true)|json_encode              ==> {"1":2,"2":3}
            [1, 2]|reverse(preserve_keys=true)|json_encode                  ==> {"1":2,"0":1}
            [{a: 1, b: 2}]|column(index='b', name='a')|json_encode          ==> {"2":1}
            'a,b,c'|split(',', limit=-1)|join                               ==> ab
            '-a-'|trim(side='left', character_mask='-')                     ==> a-
            '<b><i>a'|striptags(allowable_tags='<i>')                       ==> <i>a
            1250|round(precision=-2, method='floor')                        ==> 1200
            str_slug('Tée & cake', dictionary={'&': 'and'})                 ==> tee-and-cake
            1234.5|number_format(thousand_sep=' ')                          ==> 1 235
            """)
    void anOptionalArgumentHasItsEffect(String expression, String expected) {
        assertThat(render(expression)).isEqualTo(expected);
    }

    @Cases("""
            'a'|e('html', 'ISO-8859-1')     ==> ignores its argument "charset"
            source('a', true, 1)            ==> ignores the arguments after "ignore_missing"
            a is defined(1)                 ==> takes no arguments
            """)
    void anArgumentWithoutEffectIsReported(String expression, String warning) {
        assertThat(TWIG.compile("page.htm", new Section("{{ " + expression + " }}", 1))
                        .ignoredArguments())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Cases("""
            'a'|trim(side='left', side='right')
            [1]|slice(0, preserve_keys=true, preserveKeys=false)
            """)
    void anArgumentThatIsGivenTwiceIsAMistake(String expression) {
        assertThatThrownBy(() -> render(expression)).hasMessageEndingWith("twice");
    }
}
