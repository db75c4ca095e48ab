package dev.solstice.backend.people;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.account.Role;
import dev.solstice.account.Roles;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.form.Form;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The roles and their permissions. */
@Controller
@Needs(Permission.USERS)
@RequestMapping(RolesController.ROOT)
class RolesController {
    static final String ROOT = UsersController.ROOT + "/roles";

    private final Roles roles;
    private final Forms forms;

    RolesController(Roles roles, Forms forms) {
        this.roles = roles;
        this.forms = forms;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("people/roles")
                .addObject("roles", roles.all())
                .addObject("permissions", roles.offers());
    }

    @GetMapping("/new")
    ModelAndView askForNew(@RequestAttribute Actor actor) {
        return new ModelAndView("people/role").addObject("form", Forms.show(form(actor), PhpArray.EMPTY));
    }

    @PostMapping("/new")
    ModelAndView add(@RequestAttribute Actor actor, HttpServletRequest request, RedirectAttributes next) {
        return save(
                actor, PhpArray.EMPTY, request, next, (name, permissions) -> roles.create(actor, name, permissions));
    }

    @GetMapping("/{code}")
    ModelAndView open(@RequestAttribute Actor actor, @PathVariable String code) {
        Role role = roles.require(code);

        return new ModelAndView("people/role")
                .addObject("role", role)
                .addObject("form", Forms.show(form(actor), valuesOf(role)));
    }

    @PostMapping("/{code}")
    ModelAndView change(
            @RequestAttribute Actor actor,
            @PathVariable String code,
            HttpServletRequest request,
            RedirectAttributes next) {
        return save(
                actor,
                valuesOf(roles.require(code)),
                request,
                next,
                (name, permissions) -> roles.change(actor, code, name, permissions));
    }

    @PostMapping("/{code}/remove")
    ModelAndView remove(@RequestAttribute Actor actor, @PathVariable String code, RedirectAttributes next) {
        roles.remove(actor, code);
        return Notice.success("people.removed-the-role").at(ROOT, next);
    }

    private ModelAndView save(
            Actor actor,
            PhpArray stored,
            HttpServletRequest request,
            RedirectAttributes next,
            BiConsumer<String, Set<String>> store) {
        return Forms.ifValid(Forms.read(form(actor), stored, request), values -> {
            String name = UsersController.text(values, "name");
            store.accept(
                    name,
                    Values.wrap(values.get("permissions")).values().stream()
                            .map(Values::toText)
                            .collect(Collectors.toSet()));
            return Notice.success("people.saved-the-role", name).at(ROOT, next);
        });
    }

    private Form form(Actor actor) {
        PhpArray.Builder options = PhpArray.builder();
        roles.offers().stream()
                .filter(offer -> actor.may(offer.code()))
                .forEach(offer -> options.put(offer.code(), PhpArray.list(offer.label(), offer.comment())));
        return forms.named("role").with("permissions", "options", options.build());
    }

    private static PhpArray valuesOf(Role role) {
        return PhpArray.EMPTY.with("name", role.name()).with("permissions", PhpArray.listOf(role.permissions()));
    }
}
