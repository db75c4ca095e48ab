package dev.solstice.backend.people;

import dev.solstice.account.Accounts;
import dev.solstice.account.Actor;
import dev.solstice.account.People;
import dev.solstice.account.Permission;
import dev.solstice.account.Person;
import dev.solstice.account.Roles;
import dev.solstice.account.SignInLog;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.form.Form;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The users, and who signed in. */
@Controller
@Needs(Permission.USERS)
@RequestMapping(UsersController.ROOT)
class UsersController {
    static final String ROOT = Addresses.HOME + "/people";

    private static final int SIGN_INS_SHOWN = 200;

    private final People people;
    private final Roles roles;
    private final SignInLog log;
    private final Forms forms;

    UsersController(People people, Roles roles, SignInLog log, Forms forms) {
        this.people = people;
        this.roles = roles;
        this.log = log;
        this.forms = forms;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("people/users").addObject("people", people.all());
    }

    @GetMapping("/sign-ins")
    ModelAndView signIns(@RequestParam(defaultValue = "") String login) {
        return new ModelAndView("people/sign-ins")
                .addObject("attempts", log.latest(Accounts.normalise(login), SIGN_INS_SHOWN))
                .addObject("people", people.all())
                .addObject("login", login);
    }

    @GetMapping("/new")
    ModelAndView askForNew(@RequestAttribute Actor actor) {
        Form form = newForm(actor);
        return new ModelAndView("people/user").addObject("form", Forms.show(form, form.defaults()));
    }

    @PostMapping("/new")
    ModelAndView add(@RequestAttribute Actor actor, HttpServletRequest request, RedirectAttributes next) {
        return Forms.ifValid(Forms.read(newForm(actor), PhpArray.EMPTY, request), values -> {
            people.add(
                    actor,
                    text(values, "login"),
                    text(values, "name"),
                    roles.require(text(values, "role")),
                    text(values, "password"));
            people.changeEmail(actor, text(values, "login"), text(values, "email"));
            return Notice.success("people.added", text(values, "login")).at(ROOT, next);
        });
    }

    @GetMapping("/users/{login}")
    ModelAndView open(@RequestAttribute Actor actor, @PathVariable String login) {
        Person person = people.require(login);
        return new ModelAndView("people/user")
                .addObject("person", person)
                .addObject("form", Forms.show(form(actor).in("update"), valuesOf(person)));
    }

    @PostMapping("/users/{login}")
    ModelAndView change(
            @RequestAttribute Actor actor,
            @PathVariable String login,
            HttpServletRequest request,
            RedirectAttributes next) {
        return Forms.ifValid(Forms.read(form(actor).in("update"), valuesOf(people.require(login)), request), values -> {
            people.change(
                    actor, login, text(values, "name"), roles.require(text(values, "role")), text(values, "password"));
            people.changeEmail(actor, login, text(values, "email"));
            return Notice.success("common.saved", login).at(ROOT, next);
        });
    }

    @PostMapping("/users/{login}/reset-two-factor")
    ModelAndView resetTwoFactor(@RequestAttribute Actor actor, @PathVariable String login, RedirectAttributes next) {
        people.resetTwoFactor(actor, login);
        return Notice.success("people.now-signs-in-with", login).at(ROOT, next);
    }

    @PostMapping("/users/{login}/remove")
    ModelAndView remove(@RequestAttribute Actor actor, @PathVariable String login, RedirectAttributes next) {
        people.remove(actor, login);
        return Notice.success("people.removed", login).at(ROOT, next);
    }

    static String text(PhpArray values, String key) {
        return Values.toText(values.get(key));
    }

    private Form newForm(Actor actor) {
        return form(actor)
                .in("create")
                .with("password", "required", true)
                .with("password", "comment", "people.at-least-characters");
    }

    private Form form(Actor actor) {
        PhpArray.Builder options = PhpArray.builder();
        roles.all().stream().filter(actor::mayGrant).forEach(role -> options.put(role.code(), role.name()));
        return forms.named("user").with("role", "options", options.build());
    }

    private static PhpArray valuesOf(Person person) {
        return PhpArray.EMPTY
                .with("name", person.name())
                .with("email", person.email())
                .with("role", person.role().code());
    }
}
