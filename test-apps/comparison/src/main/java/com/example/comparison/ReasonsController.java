package com.example.comparison;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Turns requests down in the ways that both web stacks have. */
@RestController
@RequestMapping("/open")
public class ReasonsController {

    public record Signup(
            @NotBlank String name,

            @Pattern(regexp = "\\d+", message = "${validatedValue} is no number")
            String code,

            @Size(min = 12, max = 64) String password) {}

    record Line(int quantity) {}

    record Booking(List<Line> lines) {}

    static class Hostile extends ResponseStatusException {
        private static final long serialVersionUID = 1;

        Hostile() {
            super(HttpStatus.GONE);
        }

        /** It fails only for the code that words a reason. */
        @Override
        public synchronized @Nullable Throwable getCause() {
            if (StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().endsWith("ExceptionReason")))) {
                throw new AssertionError("no cause");
            }
            return super.getCause();
        }
    }

    record Email(String address) {
        Email {
            if (!address.contains("@")) {
                throw new IllegalArgumentException(address + " is no address");
            }
        }
    }

    record Contacts(Map<String, Line> lines, Map<String, @Valid Signup> people, Email email) {}

    @ResponseStatus(code = HttpStatus.GONE, reason = "archived")
    static class Gone extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @PostMapping("/contacts")
    void contacts(@Valid @RequestBody Contacts contacts) {}

    @PostMapping("/signups/all")
    void signUpAll(@RequestBody List<@Valid Signup> signups) {}

    @GetMapping(path = "/beta", headers = "X-Beta")
    void beta() {}

    @PostMapping(path = "/versioned", consumes = "application/json;version=1")
    void versioned() {}

    @GetMapping("/archived")
    void archived() {
        throw new Gone();
    }

    @GetMapping("/wiki/{title}")
    ResponseEntity<Void> wiki() {
        return ResponseEntity.noContent().build();
    }

    @GetMapping("/leave")
    ResponseEntity<Void> leave() {
        return ResponseEntity.status(302).header("Location", "/login").build();
    }

    @CrossOrigin("https://shop.example")
    @PutMapping("/shared")
    ResponseEntity<Void> shared(@RequestParam(defaultValue = "200") int status) {
        return ResponseEntity.status(status).build();
    }

    @GetMapping("/forbidden")
    ResponseEntity<Void> forbidden() {
        return ResponseEntity.status(403).build();
    }

    @GetMapping("/reset")
    void reset() throws IOException {
        throw new IOException("Connection reset by peer");
    }

    @GetMapping("/first-word")
    void firstWord(@RequestHeader("X-API-Key") String key, @CookieValue String sid) {
        throw new ResponseStatusException(HttpStatus.CONFLICT, "no key-" + key.split(" ", 2)[0] + " for " + sid);
    }

    @PostMapping("/form")
    String form(@Valid Signup signup, BindingResult errors) {
        return "the form again";
    }

    @GetMapping("/moved")
    ResponseEntity<Void> moved() {
        return ResponseEntity.status(302)
                .header("Location", "https://ann:s3cret@example.com/new;id=s3cret?code=s3cret#s3cret")
                .build();
    }

    @GetMapping("/conflict")
    void conflict() {
        throw new ResponseStatusException(HttpStatus.CONFLICT, "out of stock");
    }

    @GetMapping("/hostile")
    void hostile() {
        throw new Hostile();
    }

    @GetMapping("/forged")
    void forged() {
        throw new ResponseStatusException(HttpStatus.CONFLICT, "a\033[2Jb\n12:00:00.000 200   GET /");
    }

    @GetMapping("/echo")
    void echo(@RequestParam String q, @CookieValue String theme, @RequestHeader String authorization) {
        throw new ResponseStatusException(HttpStatus.CONFLICT, "no " + q + " in " + theme + " for " + authorization);
    }

    @PostMapping("/signups")
    void signUp(@Valid @RequestBody Signup signup) {}

    @PostMapping(path = "/bookings", consumes = "application/json")
    void book(@RequestBody Booking booking) {}

    @GetMapping("/pages")
    void page(@RequestParam @Min(1) int page) {}

    @GetMapping("/verify")
    ResponseEntity<Void> verify(@RequestParam String token) {
        return ResponseEntity.status(302).header("Location", "/reset/" + token).build();
    }

    @GetMapping("/key")
    void key(@RequestHeader("X-API-Key") String key, @RequestParam List<String> ids) {
        throw new ResponseStatusException(
                HttpStatus.CONFLICT, "no " + ids.get(1) + " for " + key + " at amqp://svc:s3cret0@broker/");
    }

    @GetMapping("/upstream")
    void upstream() {
        throw new ResponseStatusException(
                HttpStatus.BAD_GATEWAY, "prices sent nonsense", new TypeMismatchException("x", int.class));
    }

    @GetMapping("/limits")
    void limits(
            @RequestParam("page_size") @Max(value = 500, message = "${validatedValue} is too large") int size,
            @RequestParam @Min(1000) int from,
            @RequestParam @NotBlank(message = "{0} is required") String name) {}

    @GetMapping("/births")
    void births(
            @RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) @Past(message = "${validatedValue} is to come")
                    LocalDate born,
            @RequestParam @Size(max = 1, message = "${validatedValue} are too many") List<String> names) {}
}
