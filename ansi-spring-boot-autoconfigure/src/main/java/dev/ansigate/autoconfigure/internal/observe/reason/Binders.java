package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.WebDataBinder;

/** Keeps the data binders of one request, which hold its errors even if the handler takes a {@code BindingResult} and no exception is thrown. */
public final class Binders {
    private static final int MOST = 64;

    private final List<WebDataBinder> binders = new ArrayList<>(0);

    public synchronized void keep(WebDataBinder binder) {
        if (binders.size() < MOST) {
            binders.add(binder);
        }
    }

    /**
     * Returns the errors that binding and validation have found. Whether the handler has minded them is not known. After a
     * redirect it may well have gone on, as a wizard does that validates one step at a time, so no fields are listed then.
     */
    public synchronized Reason reason(Exchange exchange, Supplier<RequestSecrets> secrets) {
        List<BindingResult> results = binders.stream()
                .map(WebDataBinder::getBindingResult)
                .filter(Errors::hasErrors)
                .toList();
        if (results.isEmpty()) {
            return Reason.NONE;
        }
        if (exchange.isRedirect()) {
            return Reason.of("the input had errors");
        }
        return Reason.of("the input has errors").and(InvalidInput.of(results, secrets.get()));
    }
}
