package dev.solstice.twig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import java.util.Map;

class ExpressionsTest {
    private static String print(String expression) {
        return new Templates(Map.of()).render("{% autoescape false %}{{ " + expression + " }}{% endautoescape %}");
    }

    @Cases("""
            7 / 2                                   ==> 3.5
            6 / 2                                   ==> 3
            -7 // 2                                 ==> -4
            -7 % 3                                  ==> -1
            -2 ** 2                                 ==> -4
            2 ** 3 ** 2                             ==> 512
            0.1 + 0.2                               ==> 0.3
            9223372036854775807 + 1                 ==> 9.2233720368548E+18
            '3 apples' + 1                          ==> 4
            1 ~ 2 + 3                               ==> 15
            6 b-and 3                               ==> 2
            ['1' == '01', 0 == 'a', null == false, 1 is same as(1.0)]|json_encode ==> [true,false,true,false]
            ['0' ? 1 : 0, '0.0' ? 1 : 0, [] ? 1 : 0]|join ==> 010
            missing.a.b ?? 'none'                   ==> none
            0 ?: 'zero'                             ==> zero
            'b' in 'abc' and 4 not in list          ==> 1
            'Tea' matches '/^t/i'                   ==> 1
            list has some v => v > 2                ==> 1
            ('a'..'d')|join                         ==> abcd
            "n=#{1 + 1}"                            ==> n=2
            {(1 + 1): 'x', tag, ...{a: 1}}|keys|join(',') ==> 2,tag,a
            list[1:]|join ~ list.0 ~ 'héllo'[:2]    ==> 123hé
            """)
    void operatorsFollowPhp(String expression, String expected) {
        assertThat(print(expression)).isEqualTo(expected);
    }

    @Cases("""
            list|sort|join(', ', ' and ')                   ==> 1, 2 and 3
            list|sort((a, b) => b <=> a)|keys|join          ==> 021
            list|filter(v => v > 1)|json_encode             ==> {"0":3,"2":2}
            list|map(v => v * 2)|reduce((s, v) => s + v)    ==> 12
            list|batch(2, '-')|map(b => b|join)|join('/')   ==> 31/2-
            list|merge({a: 1})|reverse|json_encode          ==> {"a":1,"0":2,"1":1,"2":3}
            [{n: 'a'}, {n: 'b'}]|column('n')|last           ==> b
            'a,b,c'|split(',', 2)|join('/')                 ==> a/b,c
            "it's élan"|title                               ==> It's Élan
            '%05.1f|%-3s|%b'|format(3.14159, 'a', 5)        ==> 003.1|a  |101
            1234.565|number_format(2)                       ==> 1,234.57
            2.5|round ~ 1.21|round(1, 'ceil')               ==> 31.3
            '<p>a<br>b</p>'|striptags('<br>')               ==> a<br>b
            'a b'|replace({a: 'b', b: 'a'})                 ==> b a
            {q: 'a b', t: [1]}|url_encode                   ==> q=a%20b&t%5B0%5D=1
            'é/'|json_encode                                ==> "\\u00e9\\/"
            '🌞é'|length ~ '🌞é'|reverse                    ==> 2é🌞
            0|default('x') ~ ''|default('y')                ==> 0y
            'abc'|slice(length = 1, start = 1)              ==> b
            max(list) ~ min(4, 5) ~ cycle(['a', 'b'], 3)    ==> 34b
            """)
    void filtersAndFunctionsFollowTwig(String expression, String expected) {
        assertThat(print(expression)).isEqualTo(expected);
    }

    @Cases("""
            'now'|date                                              ==> December 21, 2026 12:00
            '2024-02-29 13:05'|date('D jS M y, g:i a, W z L')       ==> Thu 29th Feb 24, 1:05 pm, 09 59 1
            0|date('c', 'Asia/Tokyo')                               ==> 1970-01-01T09:00:00+09:00
            '2026-01-31'|date_modify('+1 month')|date('m-d')        ==> 03-03
            'last day of february 2028'|date('Y-m-d')               ==> 2028-02-29
            'next friday'|date('Y-m-d H')                           ==> 2026-12-25 00
            date('2026-01-01').diff(date('2026-03-05'))|date('%m %d %a') ==> 2 4 63
            date('yesterday') < date()                              ==> 1
            """)
    void datesAreReadAndWrittenAsInPhp(String expression, String expected) {
        assertThat(print(expression)).isEqualTo(expected);
    }

    @Cases("""
            str_slug('Crème Brûlée!')                       ==> creme-brulee
            str_plural('child') ~ str_singular('cities')    ==> childrencity
            str_studly('a_b-c') ~ str_snake('fooBar')       ==> ABCfoo_bar
            str_limit('winter sun', 6)                      ==> winter...
            str_words('a b c', 2, '…')                      ==> a b…
            str_startsWith('tea', ['x', 't'])               ==> 1
            str_between('[a]', '[', ']')                    ==> a
            array_get({a: {b: 2}}, 'a.b')                   ==> 2
            array_dot({a: {b: 2}})|keys|first               ==> a.b
            array_pluck([{n: 1}, {n: 2}], 'n')|join         ==> 12
            html_limit('<p>winter sun</p>', 6)              ==> <p>winter...</p>
            html_strip('<i>a</i> b')                        ==> a b
            """)
    void helpersFollowWinter(String expression, String expected) {
        assertThat(print(expression)).isEqualTo(expected);
    }
}
