package dev.solstice.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.time.Clock;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ValidatorTest {
    @Cases("""
            a=                  ==> a ==> required|email            ==> The a field is required.
            a=                  ==> a ==> email|min:3               ==>
            first_name=x        ==> first_name ==> email|min:3      ==> The first name must be a valid email address. The first name must be at least 3 characters.
            a=x                 ==> a ==> bail|email|min:3          ==> The a must be a valid email address.
            a=10                ==> a ==> numeric|between:1,5       ==> The a must be between 1 and 5.
            a=10                ==> a ==> between:1,5               ==>
            a[]=1&a[]=2         ==> a ==> array|max:1               ==> The a may not have more than 1 items.
            a=3&b=5             ==> a ==> gt:b                      ==> The a must be greater than 5.
            a=1.5               ==> a ==> integer                   ==> The a must be an integer.
            a=x&a_confirmation=y ==> a ==> confirmed                ==> The a confirmation does not match.
            kind=firm           ==> vat ==> required_if:kind,firm   ==> The vat field is required when kind is firm.
            a=1                 ==> b ==> required_without:a        ==>
            b=1                 ==> a ==> sometimes|required        ==>
            b=1                 ==> a ==> accepted                  ==> The a must be accepted.
            a=z                 ==> a ==> in:x,y                    ==> The selected a is invalid.
            a=a,1               ==> a ==> regex:/^[a-z]{1,3}$/      ==> The a format is invalid.
            a=javascript://x    ==> a ==> url                       ==> The a format is invalid.
            a=2026-02-30        ==> a ==> date                      ==> The a is not a valid date.
            a=2026-02-03        ==> a ==> date|date_format:Y-m-d    ==>
            a=tomorrow          ==> a ==> date                      ==> The a is not a valid date.
            a=2026-01-01&b=2026-02-01 ==> a ==> after:b             ==> The a must be a date after b.
            rows[0][n]=1&rows[1][n]= ==> rows.*.n ==> required      ==> The rows.1.n field is required.
            """)
    void rulesGiveLaravelsMessages(String form, String field, String rules, String expected) {
        Validator validator = validator(
                form, PhpArray.EMPTY.with(field, rules), new Wording(PhpArray.EMPTY, PhpArray.EMPTY, key -> null));

        assertThat(validator.errors().items().values().stream()
                        .map(Values::toText)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void theCallersWordsComeBeforeTheLanguageFilesAndThoseBeforeOurs() {
        Wording wording = new Wording(
                PhpArray.EMPTY.with("a.required", "Give :attribute"),
                PhpArray.EMPTY.with("a", "a name"),
                key -> key.equals("validation.required") ? ":Attribute fehlt" : null);

        assertThat(validator("", Urls.parseQuery("a=required&b=required"), wording)
                        .errors()
                        .export())
                .hasToString("[a=[0=Give a name], b=[0=B fehlt]]");
    }

    @Test
    void anUnknownRuleNeverPasses() {
        assertThatThrownBy(() -> validator("a=1", Urls.parseQuery("a=unique:users"), null)
                        .errors())
                .hasMessage("the validation rule \"unique\" is not supported");
    }

    private static Validator validator(String form, PhpArray rules, Wording wording) {
        return new Validator(
                Urls.parseQuery(form),
                rules,
                wording,
                new Execution(new Budget(Limits.DEFAULT), Clock.systemUTC(), form));
    }
}
