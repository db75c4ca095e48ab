package dev.solstice.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleParametersTest {
    private static final Wording ENGLISH = new Wording(PhpArray.EMPTY, PhpArray.EMPTY, key -> null);

    @Cases("""
            email                ==> o'hara+news@mail.example.org ==> true
            email                ==> "a@b"@[192.0.2.1]            ==> true
            email                ==> ada@xn--mller-kva.example    ==> true
            email                ==> ada@example                  ==> false
            email                ==> ada@192.0.2.1                ==> false
            email                ==> ada@my_shop.example          ==> false
            email                ==> ada@-shop.example            ==> false
            email                ==> ada..b@example.org           ==> false
            email                ==> ada@müller.example           ==> false
            email                ==> jörg@example.org             ==> false
            email:filter_unicode ==> jörg@example.org             ==> true
            email:rfc            ==> jörg@müller                  ==> true
            email:rfc,filter     ==> ada@example                  ==> false
            email:strict         ==> "ada"@example.org            ==> false
            email:rfc,dns        ==> ada@example.org              ==> true
            email:rfc,dns        ==> ada@shop.invalid             ==> false
            email:spoof          ==> аda@example.org              ==> false
            url ==> HTTPS://a:b@müller.example:8443/ä%20b?c[]=1&d=/#e?f ==> true
            url ==> ftp://[2001:db8::1]/a                               ==> true
            url ==> http://localhost?a=1                                ==> true
            url ==> htps://example.org                                  ==> false
            url ==> https://example.org/50%off                          ==> false
            url ==> https://example.org/a|b                             ==> false
            url ==> https://example.org/a[1]                            ==> false
            url ==> https://example.org/#a#b                            ==> false
            url ==> https://[1:2]/                                      ==> false
            url:https ==> http://example.org                            ==> false
            in:"Bath, UK",Rome        ==> Bath, UK    ==> true
            in:"Bath, UK",Rome        ==> UK          ==> false
            not_in:"5"" disk",b       ==> 5" disk     ==> false
            alpha                     ==> café        ==> true
            alpha:ascii               ==> café        ==> false
            alpha_dash:ascii          ==> a-b_1       ==> true
            alpha_num:ascii           ==> a٣          ==> false
            starts_with:a,            ==> b           ==> false
            date_format:Y-m-d,d.m.Y   ==> 31.01.2026  ==> true
            date_format:"D, j M Y"    ==> Sat, 31 Jan 2026 ==> true
            date_format:d/m/Y|after:12/01/2026  ==> 01/02/2026 ==> true
            date_format:d/m/Y|before:2026-02-01 ==> 25/01/2026 ==> true
            date_format:H:i|after:missing       ==> 10:00      ==> true
            date                      ==> 2029-03-01 10:30 ==> true
            gt:3                      ==> abcde       ==> false
            timezone                  ==> Europe/Oslo ==> true
            timezone                  ==> US/Eastern  ==> false
            """)
    void aValuePassesAsInWinter(String rules, String value, boolean expected) {
        assertThat(errors(PhpArray.EMPTY.with("v", value), PhpArray.EMPTY.with("v", rules), ENGLISH)
                        .isEmpty())
                .isEqualTo(expected);
    }

    @Cases("""
            a[x]=1&a[z]=2         ==> a=array:x,y                    ==> The a must be an array.
            a[]=x                 ==> a=in:x,y                       ==> The selected a is invalid.
            a[]=x&a[]=y           ==> a=array|in:x,y                 ==>
            a=1&b=2&c=1           ==> a=different:b,c                ==> The a and b must be different.
            b=1.0                 ==> a=required_if:b,1              ==> The a field is required when b is 1.0.
            b=1                   ==> a=required_if:b,true&b=boolean ==> The a field is required when b is 1.
            b=1                   ==> a=required_if:b,true           ==>
            c=1                   ==> a=required_if:b,null           ==>
            c=1                   ==> a=required_unless:b,NULL       ==>
            a=5                   ==> a=gt:top_price                 ==> The a must be greater than top price.
            a[]=1                 ==> a=accepted                     ==> The a must be accepted.
            r[0][k]=x&r[1][k]=y   ==> r.*.v=required_if:r.*.k,y      ==> The r.1.v field is required when r.1.k is y.
            r[0][a]=3&r[0][b]=2   ==> r.*.b=gte:r.*.a                ==> The r.0.b must be greater than or equal 3.
            """)
    void aRuleReadsOtherFieldsAsInWinter(String form, String rules, String expected) {
        assertThat(errors(Urls.parseQuery(form), rulesOf(rules), ENGLISH)).isEqualTo(expected);
    }

    @Test
    void aMessageCanNameARowAndAValue() {
        Wording wording = new Wording(
                PhpArray.EMPTY.with("r.*.v.required_if", "Row :position: :other is :value"),
                PhpArray.EMPTY,
                key -> key.equals("validation.values.pay.cc") ? "credit card" : null);

        assertThat(errors(Urls.parseQuery("pay=cc&r[0][k]=1"), rulesOf("r.*.v=required_if:pay,cc"), wording))
                .isEqualTo("Row 1: pay is credit card");
    }

    @Test
    void aWrittenRuleKeepsTheCommasAndQuotesOfItsArguments() {
        PhpArray rules = PhpArray.EMPTY.with("v", Rules.write("in", List.of("a", "5\", 7\"")));

        assertThat(errors(PhpArray.EMPTY.with("v", "5\", 7\""), rules, ENGLISH)).isEmpty();
    }

    @Test
    void anEmailCheckThatCannotBeMadeIsReported() {
        assertThat(Rules.describeIgnored("email:rfc,dns")).isPresent();
        assertThat(Rules.describeIgnored("email:rfc")).isEmpty();
        assertThatThrownBy(() -> errors(Urls.parseQuery("v=a"), rulesOf("v=email:mx"), ENGLISH))
                .hasMessageContaining("has no check \"mx\"");
    }

    /** Reads {@code field=rules&field=rules}, in which a field's name keeps its dots. */
    private static PhpArray rulesOf(String text) {
        PhpArray.Builder rules = PhpArray.builder();
        for (String pair : text.split("&", -1)) {
            rules.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return rules.build();
    }

    private static String errors(PhpArray data, PhpArray rules, Wording wording) {
        Execution execution = new Execution(new Budget(Limits.DEFAULT), Clock.systemUTC(), data);
        return Texts.join(
                new Validator(data, rules, wording, execution).errors().items().values(), " ", execution.budget());
    }
}
