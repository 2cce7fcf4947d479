//! Texts and numbers in the reader's language.

use hadronbox_core::observables::Estimate;

/// This crate writes English, and the window knows how to tell that in another language.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    /// A tag such as `de`.
    pub language: &'a str,
    pub has_decimal_comma: bool,
    /// It leaves alone a text that is not one of ours.
    pub tell: fn(&str) -> String,
}

impl Words<'_> {
    pub const ENGLISH: Words<'static> = Words {
        language: "en",
        has_decimal_comma: false,
        tell: str::to_owned,
    };

    /// An English text of ours, in this language.
    pub fn say(&self, english: &str) -> String {
        (self.tell)(english)
    }

    /// A text of numbers and symbols, with this language's decimal sign.
    pub fn digits(&self, text: String) -> String {
        if self.has_decimal_comma {
            text.replace('.', ",")
        } else {
            text
        }
    }

    /// With as many digits as its error warrants, or with five if it has none.
    pub fn number(&self, number: Estimate) -> String {
        let size = number.value.abs().max(number.error);
        let is_exact = number.error <= 1e-7 * size;

        self.digits(if size != 0.0 && !(1e-4..1e7).contains(&size) {
            let exponent = size.log10().floor();
            let mantissa = Self::ENGLISH.number(number.scaled(10f64.powf(-exponent)));
            format!("({mantissa})e{exponent}")
        } else if is_exact {
            rounded(number.value, 5).to_string()
        } else {
            number.to_string()
        })
    }
}

/// To so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}
