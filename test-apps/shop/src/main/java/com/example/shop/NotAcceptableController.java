package com.example.shop;

import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Throws what Spring does if the client accepts none of a handler's types, since the tests' client accepts any. */
@RestController
class NotAcceptableController {

    @GetMapping("/prices")
    String prices() throws HttpMediaTypeNotAcceptableException {
        throw new HttpMediaTypeNotAcceptableException(List.of(MediaType.APPLICATION_JSON));
    }
}
