package com.example.flux

import java.time.LocalDate
import kotlinx.coroutines.delay
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController

@RestController
class DeliveryController {
    @GetMapping("/delivery")
    suspend fun delivery(@RequestParam day: String): String {
        delay(1)
        return LocalDate.parse(day).dayOfWeek.name
    }
}
