//! A field for a number, which takes a decimal comma as well as a point.

use std::cell::Cell;
use std::ops::RangeInclusive;

use bevy_egui::egui::accesskit::Live;
use bevy_egui::egui::emath::Numeric;
use bevy_egui::egui::{DragValue, Response, Ui};

use crate::access::{Accessible, typed_text};
use crate::language::{digits, say, significant, spoken};
use crate::widgets::warning;

/// How a number is edited.
pub struct NumberField<'a, T> {
    pub range: RangeInclusive<T>,
    /// A drag of one point changes the value by this much.
    pub step: f64,
    /// With the space before it.
    pub unit: &'a str,
}

impl<T: Numeric> NumberField<'_, T> {
    /// What cannot be taken leaves the value alone, and is explained by [`complaint`].
    pub fn show(self, ui: &mut Ui, value: &mut T) -> Response {
        let range = self.range.start().to_f64()..=self.range.end().to_f64();
        let outcome = Cell::new(None);

        let parser = |text: &str| {
            let parsed = parse(text, &range, self.unit, T::INTEGRAL);
            outcome.set(Some(parsed.clone().err()));
            parsed.ok()
        };
        let field = DragValue::new(value)
            .range(range.clone())
            .clamp_existing_to_range(false)
            .update_while_editing(false)
            .speed(self.step)
            .suffix(self.unit)
            .custom_formatter(|value, _| written(value))
            .custom_parser(parser);
        let mut response = ui.add(field);

        if let Some(typed) = typed_text(&response).and_then(|text| parser(&text)) {
            *value = T::from_f64(typed);
            response.mark_changed();
        }

        if let Some(refusal) = outcome.take().or(response.dragged().then_some(None)) {
            ui.data_mut(|data| data.insert_temp::<Option<String>>(complaint_id(), refusal));
        }
        response
    }
}

/// A complaint shows only in the language that it was made in.
fn complaint_id() -> bevy_egui::egui::Id {
    bevy_egui::egui::Id::new(("refused number", spoken().code()))
}

/// Says why the number that was typed last was not taken, if it was not.
pub fn complaint(ui: &mut Ui) {
    let refusal = ui.data(|data| data.get_temp::<Option<String>>(complaint_id()));

    if let Some(text) = refusal.flatten() {
        let label = warning(ui, &text);
        label.with_node(|node| node.set_live(Live::Polite));
    }
}

fn written(value: f64) -> String {
    significant(value, 4)
}

fn parse(
    text: &str,
    range: &RangeInclusive<f64>,
    unit: &str,
    is_whole: bool,
) -> Result<f64, String> {
    let typed = text.trim().trim_end_matches(unit.trim()).split_whitespace();
    let typed: String = typed.flat_map(str::chars).map(narrow).collect();
    let typed = &typed[..typed.floor_char_boundary(30)];

    // With the sign that the language does not use, this may be two, or two thousand.
    let other_sign = if spoken().has_decimal_comma() {
        '.'
    } else {
        ','
    };
    if let Some((whole, rest)) = typed.split_once(other_sign)
        && matches!(whole.parse(), Ok(1..=999_u32))
        && rest.len() == 3
        && rest.bytes().all(|digit| digit.is_ascii_digit())
    {
        let [first, second] = [digits!("{whole}{rest}"), digits!("{whole}.{rest}")];
        return Err(say!(
            "number-ambiguous",
            text = typed,
            first = first,
            second = second
        ));
    }

    match typed.replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(value) if is_whole && value.fract() != 0.0 => {
            Err(say!("number-not-whole", text = typed))
        }
        Ok(value) if range.contains(&value) => Ok(value),
        Ok(_) => {
            let [low, high] = [
                digits!("{}", range.start()),
                digits!("{}{unit}", range.end()),
            ];
            Err(say!(
                "number-out-of-range",
                text = typed,
                low = low,
                high = high
            ))
        }
        Err(_) => Err(say!("number-none", text = typed)),
    }
}

/// A Japanese keyboard may give digits and signs in their full-width forms.
fn narrow(letter: char) -> char {
    match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(letter) - 0xfee0) as u8),
        '\u{3002}' => '.',
        _ => letter,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn volume(text: &str) -> Result<f64, String> {
        parse(text, &(0.0..=1e7), " fm³", false)
    }

    #[test]
    fn a_comma_is_a_decimal_sign_unless_it_could_group_thousands() {
        for (text, value) in [
            ("0,25", 0.25),
            ("1,5", 1.5),
            ("0,125", 0.125),
            ("2 000 fm³", 2e3),
            ("1e3", 1e3),
        ] {
            assert_eq!(volume(text), Ok(value));
        }

        for (text, words) in [
            ("2,000", "Write 2000 or 2.000"),
            ("1,000,000", "not a number"),
            ("-1", "allowed"),
            ("nan", "allowed"),
        ] {
            assert!(volume(text).unwrap_err().contains(words), "{text}");
        }
    }

    #[test]
    fn a_field_reads_what_it_writes_in_any_language() {
        for catalogue in crate::language::built_in() {
            crate::language::speak(catalogue);
            assert_eq!(volume(&written(1.234)), Ok(1.234));
            assert_eq!(
                ["0.5", "0,5", "\u{ff10}\u{ff0e}\u{ff15}"].map(volume),
                [Ok(0.5), Ok(0.5), Ok(0.5)]
            );
            assert_eq!(volume("2.000").is_err(), catalogue.has_decimal_comma());
        }
    }

    #[test]
    fn a_small_number_keeps_its_digits() {
        assert_eq!(
            [0.000_213_44, 0.0, 0.157, 13_824.4].map(written),
            ["0.0002134", "0", "0.157", "13824"]
        );
    }
}
