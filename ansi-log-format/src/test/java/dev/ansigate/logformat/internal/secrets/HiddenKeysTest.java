package dev.ansigate.logformat.internal.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenKeysTest {
    @ParameterizedTest
    @CsvSource({
        "Password,,,true",
        "user.password,,,true",
        "PGPASSWORD,,,true",
        "newPassword2,,,true",
        "Authorization,iban,,true",
        "X-API-Key,,,true",
        "stripe.apiKey,,,true",
        "access_token,,,true",
        "CSRFToken,,,true",
        "token[0],,,true",
        "spin,,,false",
        "tokenCount,,,false",
        "passwordPolicy,,,false",
        "key,,,false",
        "'',,,false",
        "customer.IBAN,iban,,true",
        "iban,ｉｂａｎ,,true",
        "birthDate,birth-date,,true",
        "line2,line2,,true",
        "line1,line2,,false",
        "paid,id,,false",
        "nextPageToken,,page-token,false",
        "accessToken,,page-token,true",
        "token,token,token,true"
    })
    void aKeyIsMatchedByItsLastWords(String key, String hidden, String shown, boolean expected) {
        HiddenKeys keys = new HiddenKeys(
                Stream.ofNullable(hidden).toList(), Stream.ofNullable(shown).toList());

        assertThat(keys.hides(key)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iban;birth-date", "iban birth-date", "iban\tbirth-date", "iban\u00a0birth-date", "iban|birth-date",
                "iban # bank, birth-date", "birth-date # also iban", "'iban' 'birth-date'", "[iban，birth-date]",
                        "birth date;"
            })
    void namesThatAreNotSeparatedByCommasAreHiddenToo(String item) {
        HiddenKeys keys = new HiddenKeys(List.of(item), List.of());

        assertThat(keys.hides("birthDate")).isTrue();
        assertThat(keys.hides("iban")).isEqualTo(item.contains("iban"));
        assertThat(keys.hides("order")).isFalse();
    }

    @Test
    void aNameWithABlankStillMatchesWholeAndAShownKeyIsNeverSplit() {
        HiddenKeys keys = new HiddenKeys(List.of("tax id"), List.of("page token", "cursor # no password"));

        assertThat(List.of("TAXID", "token", "password")).allMatch(keys::hides);
        assertThat(keys.hides("pageToken")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {Accept=*/*, Authorization=Bearer x}     | true
            Login[user=ann, password=x]              | true
            {"api_key" : "x"}                        | true
            a=1&access_token=x                       | true
            next=%2Fin%3Ftoken%3Dx                   | true
            https://shop.example/a;jsessionid=x      | true
            Cookie: a                                | true
            {tokenCount=3, spin=2}                   | false
            https://shop.example:8080/token          | false
            the password is wrong                    | false
            """)
    void aValueIsHiddenIfItGivesASecretsNameAValue(String text, boolean expected) {
        assertThat(new HiddenKeys(List.of(), List.of()).hidesPartOf(text)).isEqualTo(expected);
    }
}
