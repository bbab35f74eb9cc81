package com.example.common;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Takes input in each way in which Spring validates or converts it. */
@RestController
public class SignupController {
    public record Signup(
            @NotBlank String name,
            @Min(18) int age,
            @Size(min = 12, max = 64) String password) {}

    @PostMapping({"/signups", "/signups/odd", "/signups/typed"})
    String create(@Valid @RequestBody Signup signup) {
        return "ok";
    }

    public record Invitation(@Null Signup guest) {}

    @PostMapping("/signups/invited")
    String accept(@Valid @RequestBody Invitation invitation) {
        return "ok";
    }

    @PostMapping("/signups/form")
    String submit(@Valid Signup signup) {
        return "ok";
    }

    @GetMapping("/signups")
    String list(@RequestParam @Min(1) int page, @RequestParam(defaultValue = "0") int pin) {
        return "none";
    }
}
