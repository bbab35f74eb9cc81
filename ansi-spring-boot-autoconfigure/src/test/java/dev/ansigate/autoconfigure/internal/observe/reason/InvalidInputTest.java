package dev.ansigate.autoconfigure.internal.observe.reason;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;

class InvalidInputTest {
    static class Account {
        String name = "Ann Lee";
        String password = "x7";
        int age = 17;
    }

    private final DataBinder binder = binderOf(new Account());
    private final Errors errors = binder.getBindingResult();

    @Test
    void rowsAreSortedByFieldAndHaveNoValue() {
        errors.rejectValue("name", "Size", "is too long");
        errors.rejectValue("age", "Min", "must be 18 or more");
        errors.reject("Dates", "ends before it starts");

        assertThat(reason()).isEqualTo("|account ends before it starts|age must be 18 or more|name is too long");
    }

    @Test
    void aValueOfTheWrongTypeGivesTheTypeThatIsNeeded() {
        binder.bind(new MutablePropertyValues(Map.of("age", "old")));

        assertThat(reason()).isEqualTo("|age is not a valid int");
    }

    @Test
    void theCodeStandsInForAMessageThatIsMissingOrRepeatsTheValue() {
        errors.rejectValue("age", "Min");
        errors.rejectValue("name", "Taken", "ANN LEE is taken");
        errors.rejectValue("password", "Size", "x7 is too short");

        assertThat(reason()).isEqualTo("|age fails Min|name fails Taken|password fails Size");
    }

    @Test
    void aNumberIsRepeatedOnlyAsAWholeNumber() {
        binder.bind(new MutablePropertyValues(Map.of("age", "100")));
        errors.rejectValue("age", "Min", "must be 1000 or more");
        errors.rejectValue("age", "Odd", "100 is even");

        assertThat(reason()).isEqualTo("|age must be 1000 or more|age fails Odd");
    }

    @Test
    void ofManyErrorsOnlyAFewAreExaminedAndTheRestAreCounted() {
        AtomicInteger examined = new AtomicInteger();
        for (int i = 0; i < 40_000; i++) {
            binder.getBindingResult().addError(new FieldError("account", "password", "is too short") {
                @Override
                public Object getRejectedValue() {
                    examined.incrementAndGet();
                    return "x7k";
                }
            });
        }

        Reason reason = InvalidInput.of(List.of(errors), Reasons.noSecrets());

        assertThat(reason.rows()).hasSize(5);
        assertThat(reason.omittedRows()).isEqualTo(39_995);
        assertThat(examined).hasValueLessThan(200);
    }

    private static DataBinder binderOf(Account account) {
        DataBinder binder = new DataBinder(account, "account");
        binder.initDirectFieldAccess();
        return binder;
    }

    private String reason() {
        return Reasons.text(InvalidInput.of(List.of(errors), Reasons.noSecrets()));
    }
}
