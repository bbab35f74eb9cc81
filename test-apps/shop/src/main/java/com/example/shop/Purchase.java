package com.example.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
class Purchase {
    @Id
    @GeneratedValue
    Long id;

    String item;

    String getItem() {
        return item;
    }
}
