package dev.solstice.render.facade;

import dev.solstice.media.MediaLibrary;
import dev.solstice.render.ControllerObject;
import dev.solstice.script.Script;
import dev.solstice.value.PhpClass;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The PHP of Winter's code sections: the core library, the facades, and any {@link PhpClass} that is a bean. */
@Configuration(proxyBeanMethods = false)
public class WinterScript {
    @Bean
    Script script(ObjectProvider<PhpClass> contributed, CodeCache cache, ObjectProvider<MediaLibrary> media) {
        return new Script(library -> {
            RequestFacades.addTo(library);
            ValidationFacades.addTo(library);
            PaginationFacades.addTo(library);
            UrlFacades.addTo(library);
            ResponseFacades.addTo(library);
            StreamFunctions.addTo(library.functions());
            CookieFacades.addTo(library);
            ExceptionFacades.addTo(library);
            ServiceContainer container = new ServiceContainer(library);
            AppFacades.addTo(library, container);
            ConfigFacade.addTo(library, container);
            CacheFacade.addTo(library, cache);
            MediaFacade.addTo(library, media::getObject);
            CmsFacades.addTo(library);
            library.add(MailFacade.type());
            library.inheritedMethods().addAll(ControllerObject.METHODS.names());
            contributed.forEach(type -> library.add(type.guarded()));
        });
    }
}
