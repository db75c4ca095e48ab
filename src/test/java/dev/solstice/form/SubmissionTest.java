package dev.solstice.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.solstice.template.YamlReader;
import dev.solstice.testing.Cases;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import org.junit.jupiter.api.Test;

class SubmissionTest {
    private static Form form(String fields) {
        return Form.of(Values.wrap(YamlReader.read("fields.yaml", "fields: " + fields)), key -> null);
    }

    private static Submission submit(String fields, String stored, String posted) {
        return new Submission(form(fields), "form", Json.decodeOwn(stored), Urls.parseQuery(posted));
    }

    @Cases("""
            {a: {}}                                     ==> {"a":"old","z":1}  ==> a=                 ==> {"a":"","z":1}
            {a: {}, b: {}}                              ==> {"a":"old"}        ==> b=0&other=x        ==> {"a":"old","b":"0"}
            {a: {default: x}}                           ==> {}                 ==> z=                 ==> []
            {a: {disabled: true}, b: {hidden: true}}    ==> {"a":1,"b":2}      ==> a=x&b=x            ==> {"a":1,"b":2}
            {a: {type: globe}, b: {type: section}}      ==> {"a":[1,2]}        ==> a=x&b=x            ==> {"a":[1,2]}
            {"a[b]": {}}                                ==> {"a":{"c":1}}      ==> a[b]=x             ==> {"a":{"c":1,"b":"x"}}
            {a: {type: textarea}}                       ==> {}                 ==> a=1%0D%0A2         ==> {"a":"1\\n2"}
            {a: {type: number}, b: {type: number}}      ==> {"b":1}            ==> a=-1.5&b=          ==> {"b":null,"a":-1.5}
            {a: {type: switch}, b: {type: checkbox}}    ==> {"a":true}         ==> a=0&b=0&b=1        ==> {"a":"0","b":"1"}
            {a: {type: checkboxlist, options: {x: X}}}  ==> {"a":["x"]}        ==> a=                 ==> {"a":[]}
            {a: {type: dropdown, options: {x: X}}}      ==> {"a":"gone"}       ==> a=gone             ==> {"a":"gone"}
            {a: {type: taglist}}                        ==> {}                 ==> a=&a[]=x&a[]=y&a[]= ==> {"a":"x,y"}
            {a: {type: password}}                       ==> {"a":"kept"}       ==> a=                 ==> {"a":"kept"}
            {a: {type: datepicker}}                     ==> {}                 ==> a=2026-12-21T20:50 ==> {"a":"2026-12-21 20:50:00"}
            {a: {type: datepicker, mode: date}}         ==> {"a":"2026-12-21 08:00:09"} ==> a=2026-12-21 ==> {"a":"2026-12-21 08:00:09"}
            {a: {type: repeater, form: {fields: {t: {}}}}} ==> {"a":[{"t":1}]} ==> a=                 ==> {"a":[]}
            {a: {type: repeater, form: {fields: {t: {}, u: {type: globe}}}}} ==> {"a":[{"u":0},{"u":1},{"u":2}]} ==> a[2][t]=c&a[new0][t]=n&a[0][t]=a ==> {"a":[{"u":2,"t":"c"},{"t":"n"},{"u":0,"t":"a"}]}
            {a: {type: repeater, groups: {g: {fields: {t: {}}}}}} ==> {"a":[{"_group":"old","x":1}]} ==> a[n][_group]=g&a[n][t]=y&a[0][_group]=old ==> {"a":[{"t":"y","_group":"g"},{"_group":"old","x":1}]}
            {a: {}, b: {required: true, trigger: {field: a, action: show, condition: "value[x*]"}}} ==> {} ==> a=y&b= ==> {"a":"y","b":""}
            """)
    void whatIsPostedIsLaidOverWhatIsStored(String fields, String stored, String posted, String expected) {
        Submission submission = submit(fields, stored, posted);

        assertThat(submission.isValid()).isTrue();
        assertThat(Json.encode(submission.values(), 0)).isEqualTo(expected);
    }

    @Cases("""
            {a: {label: Title, required: true}}         ==> a=+       ==> Title field is required
            {a: {rules: "email|max:5"}}                 ==> a=x       ==> valid email
            {a: {type: number, min: 0}}                 ==> a=-1      ==> at least 0
            {a: {type: number}}                         ==> a=ten     ==> must be a number
            {a: {type: radio, options: {x: X}}}         ==> a=y       ==> Choose one of the options
            {a: {type: colorpicker}}                    ==> a=red;}   ==> format is invalid
            {a: {type: datepicker}}                     ==> a=soon    ==> valid date
            {a: {type: repeater, maxItems: 1}}          ==> a[x][t]=&a[y][t]= ==> more than 1 items
            {a: {rules: unheard}}                       ==> a=x       ==> cannot be checked
            {a: {type: dropdown, dependsOn: b, options: {x: {p: P}, y: {q: Q}}}, b: {}} ==> a=p&b=y ==> Choose one of the options
            {a: {required: true, trigger: {field: b, action: show, condition: checked}}, b: {type: switch}} ==> a=&b=1 ==> required
            """)
    void aValueThatBreaksARuleIsRefusedAtItsField(String fields, String posted, String expected) {
        Submission submission = submit(fields, "{}", posted);

        assertThat(submission.isValid()).isFalse();
        assertThat(submission.view().controls().get(0).error()).contains(expected);
    }

    @Test
    void anErrorInARepeaterIsAtTheItemThatHasIt() {
        Control repeater = submit(
                        "{a: {type: repeater, form: {fields: {t: {required: true}}}}}", "{}", "a[n2][t]=&a[n1][t]=x")
                .view()
                .controls()
                .get(0);

        assertThat(repeater.items())
                .extracting(
                        Control.Item::name,
                        item -> item.form().controls().get(0).error().isEmpty())
                .containsExactly(tuple("form[a][n2]", false), tuple("form[a][n1]", true));
    }

    @Test
    void fieldsKeepTheirOrderUnderTheirTabsAndOnlyANewRecordHasDefaults() {
        Form form = form(
                "{z: {default: 1}, y: {context: create}}\ntabs: {defaultTab: Rest, fields: {c: {tab: One}, b: {}, a: {tab: One}}}");

        FormView view = FormView.of(form.in("update"), "form", PhpArray.EMPTY);

        assertThat(view.controls()).extracting(Control::name, Control::text).containsExactly(tuple("form[z]", ""));
        assertThat(view.tabs()).extracting(FormView.Tab::title).containsExactly("One", "Rest");
        assertThat(view.tabs().get(0).controls()).extracting(Control::name).containsExactly("form[c]", "form[a]");
        assertThat(form.defaults()).isEqualTo(PhpArray.EMPTY.with("z", 1L));
    }
}
