package dev.solstice.render.markup;

import dev.solstice.render.component.MarkupFunction;
import dev.solstice.twig.Twig;
import dev.solstice.value.library.Helpers;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Twig with all that Winter adds to it. */
@Configuration(proxyBeanMethods = false)
public class WinterTwig {
    @Bean
    public Twig twig(ObjectProvider<MarkupFunction> contributed) {
        return new Twig(vocabulary -> {
            Helpers.addTo(vocabulary.functions());
            CmsTags.addTo(vocabulary);
            Placeholders.addTo(vocabulary);
            SettingFunctions.addTo(vocabulary);
            FrameworkTags.addTo(vocabulary);
            LinkFunctions.addTo(vocabulary.filters(), vocabulary.functions());
            HelperFilters.addTo(vocabulary.filters(), vocabulary.functions());
            TranslationFilters.addTo(vocabulary.filters(), vocabulary.functions());
            RequestFunctions.addTo(vocabulary.functions());
            AssetFunctions.addTo(vocabulary.filters(), vocabulary.functions());
            FormFunctions.addTo(vocabulary.functions());
            FieldFunctions.addTo(vocabulary.functions());
            DumpFunction.addTo(vocabulary.functions());
            contributed.forEach(function -> function.addTo(vocabulary.filters(), vocabulary.functions()));
        });
    }
}
