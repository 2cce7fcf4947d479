//! A run at one moment, as the fragment of a web address.
//!
//! ```text
//! #run=DATA        #scenario=NAME        #lesson=NAME
//! ```
//!
//! `#assignment=DATA` and `#lab=NAME` are read by the crate of the laboratory.
//!
//! A part `lang=CODE` may stand before or after that, with `&` between the two, or alone.
//!
//! DATA is a TOML text with a version, compressed by zlib, in URL-safe base64. The checksum of
//! zlib shows when a mail program has cut a link. Anybody can write a link, so it is checked as a
//! scenario file is, and it can name no file.

use std::io::{Read, Write};

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::{Document, unknown};
use serde::{Deserialize, Serialize};

use crate::live::{LESSONS, Lesson, Moment, Plan};
use crate::scenario::{Intervention, Scenario, builtin};

/// The newest version of the text in a link.
const VERSION: u32 = 2;
/// The most characters of DATA. Browsers refuse addresses that are not much longer.
const LONGEST_DATA: usize = 500_000;
/// The most bytes of its text, since a short link could unpack to gigabytes.
const LONGEST_TEXT: u64 = 4 << 20;
/// What messages call a link.
const ORIGIN: &str = "the link";
/// The words that can follow the `#`.
const KINDS: [&str; 5] = ["run", "scenario", "lesson", "assignment", "lab"];

/// What a link opens.
#[derive(Clone, Debug)]
pub enum Permalink {
    /// A run, paused at one time.
    Moment(Moment),
    Scenario(Scenario),
    Lesson(Lesson),
}

/// The text in a link.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    version: u32,
    /// In fm/c.
    time: f64,
    /// The text of a scenario file, which has a version of its own.
    scenario: String,
    /// Since version 2.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    desk: String,
    what_if: Option<Intervention>,
}

impl Permalink {
    /// The fragment, with its `#`, that shows this moment.
    pub fn fragment(Moment { plan, time, desk }: &Moment) -> Result<String> {
        let contents = Contents {
            // Without a desk, a link also opens in a page that knows only version 1.
            version: if desk.is_empty() { 1 } else { VERSION },
            time: *time,
            desk: desk.clone(),
            scenario: plan.scenario.to_toml()?,
            what_if: plan.what_if.clone(),
        };
        let text = toml::to_string(&contents).map_err(|cause| Error::Failure(cause.to_string()))?;

        let data = packed(&text);
        if data.len() > LONGEST_DATA || text.len() as u64 > LONGEST_TEXT {
            let message = "This run is too large for a link. Save it, and send the file.";
            return Err(Error::Input(message.into()));
        }
        Ok(format!("#run={data}"))
    }

    /// Whether a text is meant as a link: a web address, or anything with one of our fragments.
    pub fn is_one(text: &str) -> bool {
        let has_kind = |kind: &&str| text.contains(&format!("#{kind}="));
        let is_address = |scheme: &&str| text.trim_start().starts_with(scheme);

        KINDS.iter().chain(&["lang"]).any(has_kind)
            || ["http://", "https://", "file://"].iter().any(is_address)
    }

    /// The language that an address names, if it names one, and the fragment of all its other parts.
    /// That is `#` alone if it has none.
    pub fn split_language(address: &str) -> (Option<String>, String) {
        // A mail program may break a long line, and put the address in brackets.
        let address: String = address.split_whitespace().collect();
        let address = address.trim_end_matches(['>', ')', '"', '.', ',']);

        let (_, fragment) = address.split_once('#').unwrap_or_default();
        let (languages, others): (Vec<&str>, Vec<&str>) = fragment
            .split('&')
            .partition(|part| part.starts_with("lang="));

        let language = languages
            .last()
            .map(|part| shortened(&part["lang=".len()..]).into());
        (language, format!("#{}", others.join("&")))
    }

    /// Reads a whole address, or only its fragment. What stands before the `#` is never visited.
    pub fn parse(address: &str) -> Result<Self> {
        let (_, fragment) = Self::split_language(address);
        let Some((kind, value)) = fragment["#".len()..].split_once('=') else {
            return Err(cut_off());
        };

        match kind {
            "run" => Self::moment(value),
            "scenario" => Scenario::builtin(shortened(value)).map(Self::Scenario),
            "lesson" => {
                let text = builtin::find(LESSONS, "built-in lesson", shortened(value))?;
                Lesson::parse(value, text).map(Self::Lesson)
            }
            "assignment" | "lab" => Err(Error::Input(
                "This link is an assignment, and no single run. Open it in the window.".into(),
            )),
            _ => Err(Error::Input(unknown(
                "kind of link",
                shortened(kind),
                &KINDS,
            ))),
        }
    }

    /// What `hadronbox run` computes for it. A moment ends there, and has no twin. It keeps its later
    /// interventions, for a caller that lets it run on.
    pub fn into_scenario(self) -> Result<Scenario> {
        match self {
            Self::Moment(Moment { plan, time, .. }) => {
                let whole = plan.checked()?;

                Ok(Scenario {
                    interventions: whole.interventions.clone(),
                    ..super::plan::ending_at(whole, time)
                })
            }
            Self::Scenario(scenario) => Ok(scenario),
            Self::Lesson(lesson) => Ok(lesson.scenario),
        }
    }

    fn moment(data: &str) -> Result<Self> {
        let contents: Contents = Document::new(ORIGIN, &unpacked(data)?, VERSION)?.read()?;
        let plan = Plan {
            scenario: Scenario::parse(ORIGIN, &contents.scenario)?,
            what_if: contents.what_if,
        };

        let last = plan.checked()?.last_time();
        if !(0.0..=last).contains(&contents.time) {
            return Err(Error::Input(format!(
                "the link's time is {} fm/c; allowed are 0 to {last} fm/c",
                contents.time
            )));
        }
        Ok(Self::Moment(Moment {
            plan,
            time: contents.time,
            desk: contents.desk,
        }))
    }
}

/// A text as DATA.
pub fn packed(text: &str) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::best());
    let bytes = encoder
        .write_all(text.as_bytes())
        .and_then(|()| encoder.finish());

    BASE64_URL_SAFE_NO_PAD.encode(bytes.expect("writing to memory cannot fail"))
}

/// The text in DATA.
pub fn unpacked(data: &str) -> Result<String> {
    let too_large = || Error::Input("This link holds more than a link may. Ask for a file.".into());
    if data.len() > LONGEST_DATA {
        return Err(too_large());
    }

    let bytes = BASE64_URL_SAFE_NO_PAD.decode(data).map_err(|_| cut_off())?;
    let mut text = Vec::new();
    let mut decoder = ZlibDecoder::new(&bytes[..]).take(LONGEST_TEXT + 1);
    decoder.read_to_end(&mut text).map_err(|_| cut_off())?;

    if text.len() as u64 > LONGEST_TEXT {
        return Err(too_large());
    }
    String::from_utf8(text)
        .ok()
        .filter(|text| !text.is_empty())
        .ok_or_else(cut_off)
}

fn cut_off() -> Error {
    let message = "This link is cut off or damaged. Copy all of it, up to the last letter after \
                   the #, or ask for it again.";
    Error::Input(message.into())
}

/// As much of a name as a message should repeat.
fn shortened(name: &str) -> &str {
    &name[..name.floor_char_boundary(40)]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::live::Session;
    use crate::live::tests::{eventful, gases};

    fn refusal(address: &str) -> String {
        Permalink::parse(address).unwrap_err().to_string()
    }

    fn link_with(time: &str, scenario: &str) -> String {
        let text = format!("version = 1\ntime = {time}\nscenario = '''\n{scenario}'''");
        format!("#run={}", packed(&text))
    }

    /// The session that a link opens.
    fn opened(address: &str) -> Session {
        let Ok(Permalink::Moment(Moment { plan, time, .. })) = Permalink::parse(address) else {
            panic!("{address} is no moment");
        };

        let mut session = Session::new(&plan).unwrap();
        session.advance_to(time);
        session
    }

    fn link_to(session: &Session) -> String {
        let moment = Moment {
            plan: session.plan(),
            time: session.time(),
            desk: String::new(),
        };
        Permalink::fragment(&moment).unwrap()
    }

    #[test]
    fn a_link_gives_the_same_boxes_and_the_same_twin() {
        let session = eventful();
        let link = link_to(&session);
        let (start, end) = link.split_at(70);

        for address in [
            link.clone(),
            format!("<https://example.org/a.html{start}\r\n {end}>"),
        ] {
            assert!(gases(&opened(&address)) == gases(&session));
        }
    }

    #[test]
    fn a_language_may_stand_on_either_side_or_alone() {
        for address in ["a.html#scenario=si-al&lang=ja", "#lang=ja&scenario=si-al"] {
            assert_eq!(
                Permalink::split_language(address),
                (Some("ja".into()), "#scenario=si-al".into())
            );
            assert!(matches!(
                Permalink::parse(address),
                Ok(Permalink::Scenario(_))
            ));
        }

        assert_eq!(
            Permalink::split_language("#lang=de"),
            (Some("de".into()), "#".into())
        );
    }

    #[test]
    fn a_link_of_version_1_still_opens() {
        let link = std::fs::read_to_string("../../tests/fixtures/link-v1.txt").unwrap();
        assert!(gases(&opened(&link)) == gases(&eventful()));
    }

    #[test]
    fn a_link_that_is_cut_anywhere_is_called_so() {
        let link = link_to(&eventful());

        for length in 0..link.len() {
            let message = refusal(&link[..length]);
            assert!(message.contains("cut off"), "{length}: {message}");
        }
    }

    #[test]
    fn the_limits_apply_and_no_file_is_read() {
        let table = "hadrons = '../../examples/strange-hadrons.toml'";
        let spaces = " ".repeat(2 * LONGEST_TEXT as usize);

        for (link, words) in [
            (link_with("1", "volume = 1e9"), "allowed"),
            (link_with("1", "events = 900000"), "at most"),
            (link_with("nan", ""), "allowed are 0 to"),
            (link_with("-1", ""), "allowed are 0 to"),
            (link_with("1", table), "cannot be read from here"),
            (link_with("1", &spaces), "more than a link may"),
            (format!("#run={}", packed("version = 3")), "newer hadronbox"),
            ("#lesson=temprature".into(), "Did you mean `temperature`"),
            ("#scenario=../Cargo.toml".into(), "built-in scenario"),
        ] {
            let message = refusal(&link);
            assert!(message.contains(words), "{words}: {message}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: prop::test_runner::RngSeed::Fixed(11),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn made_up_links_get_a_short_message(kind in "run|lesson|scenario|\\PC*", rest in "\\PC*") {
            let message = refusal(&format!("#{kind}={rest}"));
            prop_assert!(message.len() < 500);
        }
    }
}
