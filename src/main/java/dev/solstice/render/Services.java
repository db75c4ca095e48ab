package dev.solstice.render;

import dev.solstice.asset.BuildManifests;
import dev.solstice.asset.BundledAssets;
import dev.solstice.asset.Combiner;
import dev.solstice.asset.Resizer;
import dev.solstice.config.Plugins;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.mail.MailServices;
import dev.solstice.media.Attachments;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.PageSource;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** What pages need from the rest of the server. */
@Service
public record Services(
        SolsticeProperties properties,
        ComponentRegistry components,
        Combiner combiner,
        Resizer resizer,
        Attachments attachments,
        BuildManifests manifests,
        BundledAssets bundled,
        ObjectProvider<MailServices> mail,
        Plugins plugins,
        List<PageSource> pageSources,
        ApplicationEventPublisher events) {}
