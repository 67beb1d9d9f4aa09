package org.seatproof.site.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentsTest {
    private final Fragments fragments = new Fragments();

    private static Template template(String source) throws IOException {
        var configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        return new Template("x", source, configuration);
    }

    private static String run(Template template, Fragments fragments, String codes, String text) throws Exception {
        var out = new StringWriter();
        template.process(Map.of("once", fragments.once(codes), "text", text), out);
        return out.toString();
    }

    @Test
    void theContentRunsOnceForEachPlaceKeyAndLanguage() throws Exception {
        var template =
                template("<#list ['a', 'b', 'a'] as key><@once key=key>${key}${key?index}${text} </@once></#list>"
                        + "<@once key='a'>${text}</@once>");

        assertThat(run(template, fragments, "en", "x")).isEqualTo("a0x b1x a0x x");
        assertThat(run(template, fragments, "en", "y")).isEqualTo("a0x b1x a0x x");
        assertThat(run(template, fragments, "de", "y")).isEqualTo("a0y b1y a0y y");
        assertThat(run(template, Fragments.NONE, "en", "z")).isEqualTo("a0z b1z a2z z");
    }

    @Test
    void pastItsLimitItKeepsNoMore() throws Exception {
        var template = template("<#list 1..3 as i><@once key=i?c>${text?right_pad(600000)}</@once></#list>");
        run(template, fragments, "en", "x");

        assertThat(run(template, fragments, "en", "y").replace(" ", "")).isEqualTo("xxy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"key=1", "key=absent", "id='a'", "key='a' id='b'"})
    void aKeyThatIsNoTextIsRefused(String parameters) {
        assertThatThrownBy(() -> run(template("<@once " + parameters + ">a</@once>"), fragments, "en", ""))
                .hasMessageContaining("once takes a text as its key");
    }
}
