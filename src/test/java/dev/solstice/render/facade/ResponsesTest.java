package dev.solstice.render.facade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.solstice.testing.Answer;
import dev.solstice.testing.Cases;
import dev.solstice.testing.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResponsesTest {
    @RegisterExtension
    final TestSite site = TestSite.debugging();

    private final CodePage page = new CodePage(site);

    @Cases("""
            200
            201
            """)
    void bytesThatAreNoUtf8AreSentAsTheyAreWithOrWithoutThePageCache(int status) {
        Answer answer = page.run("return Response::make('caf' . chr(233) . '𐂀', " + status + ");");

        assertThat(answer.response().body()).isEqualTo(new byte[] {'c', 'a', 'f', -23, -16, -112, -126, -128});
    }

    @Cases("""
            Content-Disposition ==> attachment; filename="Счёт 1.csv" ==> attachment; filename="Счёт 1.csv"; filename*=UTF-8''%D0%A1%D1%87%D1%91%D1%82%201.csv
            Content-Disposition ==> inline; filename=é.txt            ==> inline; filename=é.txt; filename*=UTF-8''%C3%A9.txt
            Content-Disposition ==> attachment; filename="a.csv"      ==> attachment; filename="a.csv"
            Location            ==> /чай?a=%20                        ==> /%D1%87%D0%B0%D0%B9?a=%20
            X-Title             ==> 茶 à ŠȊ                            ==> 茶 à ŠȊ
            """)
    void aHeaderKeepsTextOutsideAscii(String name, String value, String expected) {
        for (int status : List.of(200, 201)) {
            String sent = page.run("return response('x', " + status + ", ['" + name + "' => '" + value + "']);")
                    .header(name);

            assertThat(new String(sent.getBytes(ISO_8859_1), UTF_8)).isEqualTo(expected);
        }
    }

    @Cases("""
            return response('')->header('X-A', 'a')->header('X-A', 'b');                 ==> 200 ==> [b]
            return response('')->header('X-A', 'a')->header('x-a', ['b', 'c'], false);   ==> 200 ==> [a, b, c]
            header('X-A: a'); header('X-A: b', false);                                   ==> 200 ==> [a, b]
            $this->setResponseHeader('X-A', ['a', 'b'])->setResponseHeader('X-A', 'c', false); ==> 200 ==> [a, b, c]
            return Response::noContent(205, ['X-A' => 'a']);                             ==> 205 ==> [a]
            return Response::stream(fn () => print('x'), 202, ['X-A' => 'a']);           ==> 202 ==> [a]
            abort(429, 'Slow down', ['X-A' => 'a']);                                     ==> 429 ==> [a]
            abort_if(true, 403, '', ['X-A' => 'a']);                                     ==> 403 ==> [a]
            throw new NotFoundHttpException('', null, 0, ['X-A' => 'a']);                ==> 404 ==> [a]
            http_response_code(301); header('Location: /a'); header('X-A: ' . http_response_code()); ==> 301 ==> [301]
            """)
    void everyWayToGiveHeadersReachesTheResponse(String statements, int status, String expected) {
        Answer answer = page.run(statements);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.response().headers().allValues("X-A")).hasToString(expected);
    }

    @Test
    void aCellOfADownloadStartsNoFormula() {
        Answer answer = page.run("""
                return Response::streamDownload(function () {
                    fputcsv(fopen('php://output', 'w'), ['=1+1', '@a', -2.5, 'a=b']);
                }, 'a.csv');""");

        assertThat(answer.ok()).isEqualTo("'=1+1,'@a,-2.5,a=b\n");
    }

    @Test
    void aDownloadIsWhatItsCallbackWrites() {
        Answer answer = page.run("""
                return response()->streamDownload(function () {
                    $out = fopen('php://output', 'w');
                    fprintf($out, chr(0xEF) . chr(0xBB) . chr(0xBF));
                    fputcsv($out, ['чай', 'a b', 'say "hi"', 'a\\\\"b', null, 1.5], ';');
                    fclose($out);
                    echo 'end';
                }, 'Чай 1.csv', ['Content-Type' => 'text/csv']);""");

        assertThat(answer.ok()).isEqualTo("\uFEFFчай;\"a b\";\"say \"\"hi\"\"\";\"a\\\"b\";;1.5\nend");
        assertThat(answer.header("Content-Type")).startsWith("text/csv");
        assertThat(answer.header("Content-Disposition"))
                .matches("attachment; filename=\"\\w+ 1.csv\"; filename\\*=utf-8''%D0%A7%D0%B0%D0%B9%201.csv");
    }

    @Test
    void aStreamInMemoryCanBeReadBack() {
        assertThat(page.run("""
                        $s = fopen('php://temp', 'r+'); fwrite($s, 'abcdef', 4); rewind($s); fputs($s, 'é');
                        return stream_get_contents($s) . '|' . stream_get_contents($s, 3, 0);""").ok()).isEqualTo("cd|éc");
    }

    @Cases("""
            fopen('theme.yaml', 'r');                                         ==> "fopen" does not support files
            fopen('php://filter/resource=theme.yaml', 'r');                   ==> "fopen" does not support files
            $s = fopen('php://memory', 'w'); fclose($s); fwrite($s, 'a');     ==> expects an open stream
            return Response::streamDownload(fn () => 1, '../a.txt');          ==> a file name without
            return Response::streamDownload(fn () => 1, 'a', [], 'save');     ==> "attachment" or "inline"
            return Response::streamDownload(function () { echo 1; throw new Exception('it ' . 'broke'); }, 'a'); ==> t broke
            abort(400, '', ['a b' => 'c']);                                   ==> headers cannot hold
            """)
    void aResponseThatCannotBeMadeIsAnErrorAtItsLine(String statements, String expected) {
        assertThat(page.run(statements).error()).contains("pages/index.htm:3", expected);
    }
}
