package dev.solstice.value.date;

import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Cases;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

class DateParserTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2026-12-23T12:12:34Z[UTC]");

    @Cases("""
            Fri Aug 08 09:30:00 +0000 2025             ==> 2025-08-08 09:30:00
            Fri Aug  8 09:30:00 2025                   ==> 2025-08-08 09:30:00
            Fri Aug 08 2025 09:30:00 GMT+0200 (CEST)   ==> 2025-08-08 07:30:00
            2025:08:08 09:30:00                        ==> 2025-08-08 09:30:00
            2025-08-08 09:30 MSK                       ==> 2025-08-08 06:30:00
            2025-08-08 09:30 acst                      ==> 2025-08-08 00:00:00
            10/Oct/2000:13:55:36 -0700                 ==> 2000-10-10 20:55:36
            2008W27                                    ==> 2008-06-30 00:00:00
            2008-W28-3                                 ==> 2008-07-09 00:00:00
            2008.197                                   ==> 2008-07-15 00:00:00
            20080701T22:38:07                          ==> 2008-07-01 22:38:07
            20080701T223807                            ==> 2008-07-01 22:38:07
            20250808093000                             ==> 2025-08-08 09:30:00
            202508080930                               ==> 2025-08-08 09:30:00
            2025-08-08T09                              ==> 2025-08-08 09:00:00
            Friday, 08-Aug-25 09:30:00 GMT             ==> 2025-08-08 09:30:00
            30.6.08                                    ==> 2008-06-30 00:00:00
            08.08.2025 9.30                            ==> 2025-08-08 09:30:00
            78-Dec-22                                  ==> 1978-12-22 00:00:00
            14 III 1879                                ==> 1879-03-14 00:00:00
            08AUG2025                                  ==> 2025-08-08 00:00:00
            8-8-8                                      ==> 2008-08-08 00:00:00
            Aug 8 2025 9:30:00:000AM                   ==> 2025-08-08 09:30:00
            2025                                       ==> 2026-12-23 20:25:00
            9:30 2025                                  ==> 2025-12-23 09:30:00
            093000                                     ==> 2026-12-23 09:30:00
            9:30 10:30                                 ==> unreadable
            2026-13-01                                 ==> unreadable
            2026-02-32                                 ==> unreadable
            1700000000                                 ==> unreadable
            +2 monday                                  ==> 2027-01-04 12:12:34
            3 fridays ago                              ==> 2026-12-04 12:12:34
            next weekday                               ==> 2026-12-24 00:00:00
            first day of next month +2 days            ==> 2027-01-01 12:12:34
            tomorrow noon                              ==> 2026-12-24 12:00:00
            @86400 +1 day                              ==> 1970-01-03 00:00:00
            """)
    void textMeansWhatItMeansToStrtotime(String text, String expected) {
        ZonedDateTime date = DateParser.parse(text, NOW);

        assertThat(
                        date == null
                                ? "unreadable"
                                : DateFormat.format(date.withZoneSameInstant(ZoneOffset.UTC), "Y-m-d H:i:s"))
                .isEqualTo(expected);
    }

    @Cases("""
            2029-03-01 10:30 ==> true
            1 March 29       ==> true
            2026-02-29       ==> false
            2026-03-00       ==> false
            1 March          ==> false
            tomorrow         ==> false
            """)
    void aCalendarDateHasAYearAMonthAndOneOfItsDays(String text, boolean expected) {
        assertThat(DateParser.isCalendarDate(text, NOW)).isEqualTo(expected);
    }
}
