package com.example.comparison.servlet;

import com.example.comparison.ReasonsController.Signup;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import java.security.Principal;
import java.util.Map;
import java.util.NoSuchElementException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.AuthenticationEventPublisher;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.DefaultAuthenticationEventPublisher;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Turns requests down in the ways that only Spring MVC tells of. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class ServletReasonsController {

    private static final Logger SQL = LoggerFactory.getLogger("org.hibernate.SQL");

    private final AuthenticationEventPublisher logins;

    ServletReasonsController(ApplicationEventPublisher events) {
        this.logins = new DefaultAuthenticationEventPublisher(events);
    }

    @PreAuthorize("hasRole('ADMIN')")
    @GetMapping("/open/guarded")
    public void guarded() {}

    @GetMapping("/open/own-login")
    public void ownLogin() {
        throw new BadCredentialsException("no user s3cret");
    }

    /** It makes sure that a new password is not the old one, so its failed login is the good case. */
    @GetMapping("/open/new-password")
    public ResponseEntity<Void> newPassword(@RequestParam int status) {
        logins.publishAuthenticationFailure(
                new BadCredentialsException("differs"), UsernamePasswordAuthenticationToken.unauthenticated("ann", ""));
        if (status == 410) {
            throw new ResponseStatusException(HttpStatus.GONE, "too late");
        }
        return ResponseEntity.status(status).header("Location", "/changed").build();
    }

    @GetMapping("/open/unconvertible")
    public void unconvertible(@RequestParam Runnable job) {}

    @GetMapping("/open/blank")
    public @NotBlank String blank() {
        return "";
    }

    @GetMapping("/open/handled")
    public void handled(Principal user) {
        throw new NoSuchElementException("no order of " + user.getName());
    }

    @GetMapping("/open/logged")
    public void logged() {
        throw new UnsupportedOperationException("said once");
    }

    @GetMapping("/open/advised")
    public void advised() {
        throw new ArithmeticException("too much");
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.NOT_FOUND)
    public void notFound(NoSuchElementException failure) {}

    @ExceptionHandler
    @ResponseStatus(HttpStatus.UNAUTHORIZED)
    public void refuse(BadCredentialsException failure) {}

    @ExceptionHandler
    @ResponseStatus(HttpStatus.CONFLICT)
    public void log(UnsupportedOperationException failure) {
        LoggerFactory.getLogger("app").warn("Refused", failure);
    }

    record Guests(Map<String, @NotBlank String> namesByAddress) {}

    /** As a {@code @Validated} service does. */
    @GetMapping("/open/violations")
    public void violations() {
        try (ValidatorFactory validators = Validation.buildDefaultValidatorFactory()) {
            throw new ConstraintViolationException(
                    validators.getValidator().validate(new Guests(Map.of("s3cret@example.com", ""))));
        }
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    public void invalid(ConstraintViolationException failure) {}

    @GetMapping("/open/own-mismatch")
    public void ownMismatch() {
        throw new NoSuchElementException("no profile", new TypeMismatchException("old", int.class));
    }

    @RequestMapping("/denied")
    public String deniedPage() {
        return "denied";
    }

    @PostMapping("/open/form/redirect")
    public ModelAndView formWithRedirect(@Valid Signup signup, BindingResult errors) {
        errors.rejectValue("name", "taken");
        return new ModelAndView("redirect:/open/form");
    }

    @PostMapping("/open/form/taken")
    public String taken(Signup signup, BindingResult errors) {
        errors.reject("taken", new Object[] {signup.name()}, "An account for {0} exists");
        return "the form again";
    }

    /** It logs as Hibernate does. */
    @GetMapping("/open/queries")
    public void queries(@RequestParam int times) {
        SQL.warn("select o.id from owners o");
        for (int i = 0; i < times; i++) {
            SQL.warn("select v.id,v.day,v.description,v.pet_id from visits v where v.pet_id=?");
        }
    }
}
