package dev.solstice.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.solstice.testing.Cases;
import dev.solstice.value.Limits;
import dev.solstice.value.format.Json;
import java.time.Duration;

/** Loops over long strings. The long ones would take minutes if each round read or copied the whole string. */
class StringLoopsTest {
    private static final Script SCRIPT = new Script(library -> {});
    private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 100, 1L << 20, 8L << 20);

    private static String run(String code) {
        return Json.encode(SCRIPT.evaluate("code.php", "<?php " + code, LIMITS), Json.UNESCAPED_UNICODE);
    }

    @Cases("""
            for ($i = 0; $i < strlen($s); $i++) { if ($s[$i] == 'a') $n++; }                  ==> 20000
            for ($i = 0; $i < strlen($s); $i++) { if (substr($s, $i, 2) == 'я') $n++; }       ==> 20000
            for ($i = 0; $i < mb_strlen($s); $i++) { if (mb_substr($s, $i, 1) == '🍵') $n++; } ==> 20000
            for ($i = 0; ($i = strpos($s, 'a', $i)) !== false; $i++) { $n = $i; }             ==> 159999
            for ($i = 0; ($i = mb_stripos($s, 'Я', $i)) !== false; $i++) { $n = $i; }         ==> 79996
            """)
    void aLongStringIsReadPieceByPiece(String loop, String expected) {
        assertThat(run("$s = str_repeat('я🍵 a', 20000); $n = 0; " + loop + " return $n;"))
                .isEqualTo(expected);
    }

    @Cases("""
            $s .= "<li>пункт</li>"; if (strlen($s) > 9e6) break;        ==> [1900000,1400000]
            $s = $s . '<li>' . 'пункт</li>'; if (mb_strlen($s) > 9e6) break; ==> [1900000,1400000]
            """)
    void aLongStringIsMeasuredWhileItGrows(String body, String expected) {
        assertThat(run("$s = ''; for ($i = 0; $i < 100000; $i++) { " + body + " } return [strlen($s), mb_strlen($s)];"))
                .isEqualTo(expected);
    }

    @Cases("""
            $s = 'é'; $s .= substr('я', 0, 1); $n = strlen($s); $s .= substr('я', 1); return [$n, strlen($s), mb_strlen($s), $s]; ==> [3,4,2,"éя"]
            $s = 'a'; $s .= 'b'; $s = $s . '-' . $s; return $s;                                        ==> "ab-ab"
            $s = 'a'; $s .= 'b'; $f = function () use (&$s) { $s .= 'x'; return 'c'; }; $s = $s . '-' . $f(); return $s; ==> "ab-c"
            $s = 1; $t = $s = $s . 2; return [$s, $t];                                                 ==> ["12","12"]
            $a = ['k' => 'a']; $s = &$a['k']; $s = $s . 'b'; return [$a['k'], strlen($s)];             ==> ["ab",2]
            $s = 'яя a'; $s[5] = 'b'; $s[-2] = '-'; return $s;                                         ==> "яя-b"
            $s = '🍵a🍵🍵b'; return [mb_substr($s, -3, 2), mb_strpos($s, 'b'), mb_strrpos($s, '🍵', -3), strrpos($s, '🍵')]; ==> ["🍵🍵",4,2,9]
            """)
    void shortcutsGiveWhatPhpGives(String code, String expected) {
        assertThat(run(code)).isEqualTo(expected);
    }

    @Cases("""
            $s = $s . 'a';                                                                ==> undefined variable $s
            $s = ''; while (true) { $s = $s . str_repeat('a', 9999); strlen($s); }        ==> larger than the limit
            """)
    void shortcutsHideNoError(String code, String message) {
        assertThatThrownBy(() -> run(code)).hasMessageContaining(message);
    }
}
