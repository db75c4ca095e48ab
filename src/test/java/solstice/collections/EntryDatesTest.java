package solstice.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EntryDatesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    @BeforeEach
    void writeTheme() {
        site.theme()
                .file("theme.yaml", """
                        name: Site
                        collections:
                          events:
                            fields:
                              starts: {type: date}
                              doors: {type: datepicker, mode: time}
                              talks: {type: repeater, form: {fields: {at: {type: datepicker}}}}
                              acts: {type: repeater, groups: {band: {fields: {at: {type: datepicker}}}}}
                        """)
                .file("content/collections/events/fair.yaml", """
                        starts: 2026-12-21 20:50:00
                        doors: '19:30:00'
                        talks: [{at: 2026-12-22}]
                        acts: [{_group: band, at: 2026-12-23}]
                        """)
                .file("content/collections/events/vague.yaml", "starts: soon\ntalks: [{at: 2026-99-99}]");
    }

    @Test
    void aDateFieldIsCarbonAtAnyDepth() {
        assertThat(site.render("""
                {% set e = entry('events', 'fair') %}{{ e.starts }} {{ e.starts.year }} {{ e.starts|date('j M') }} {{ e.doors }}
                {{ e.talks[0].at.day }} {{ e.acts[0].at.format('l') }} {{ e.starts < e.talks[0].at ? 'first' }}
                {{ e.updated_at.isPast ? 'written' }} {{ '"starts":"2026-12-21T20:50:00.000000Z"' in e|json_encode ? 'JSON' }}""").lines())
                .containsExactly("2026-12-21 20:50:00 2026 21 Dec 19:30:00", "22 Wednesday first", "written JSON");
    }

    @Test
    void whatIsNoDateStaysText() {
        assertThat(site.render("{{ entry('events', 'vague').starts }} {{ entry('events', 'vague').talks[0].at }}"))
                .isEqualTo("soon 2026-99-99");
    }
}
