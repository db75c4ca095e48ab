package dev.solstice.render;

import dev.solstice.render.http.Visit;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import org.jspecify.annotations.Nullable;

/** {@code this.site}: which of an installation's sites the page is on. */
record SiteObject(Visit visit) implements PhpObject {
    @Override
    public String className() {
        return "Site";
    }

    @Override
    public @Nullable Object property(String name) {
        return export().get(name);
    }

    @Override
    public PhpArray export() {
        Website site = visit.site();
        return site.values()
                .with("id", site.code())
                .with("is_primary", site.isMain())
                .with("base_url", visit.baseUrl());
    }
}
