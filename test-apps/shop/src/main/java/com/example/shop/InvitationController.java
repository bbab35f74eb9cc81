package com.example.shop;

import com.example.common.SignupController;
import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Handles failed validation itself, so that another of Spring's resolvers logs it. */
@RestController
class InvitationController {
    @PostMapping("/invitations")
    String invite(@Valid @RequestBody SignupController.Signup guest) {
        return "ok";
    }

    @ExceptionHandler(MethodArgumentNotValidException.class)
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    String refuse() {
        return "invalid";
    }
}
