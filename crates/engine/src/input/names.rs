//! Finds what a name stands for, or says that we do not know it.

/// A name is suggested if its Jaro similarity, which is 1 for the same text, is above this.
const LEAST_SIMILARITY: f64 = 0.75;
/// A message lists at most this many names.
const MOST_LISTED: usize = 16;

/// The choice whose key is `text`, in any letter case. `kind` is for the message if there is none.
pub fn choose<T: Copy>(kind: &str, text: &str, choices: &[(&str, T)]) -> Result<T, String> {
    // An exact match comes first, since ω is not Ω.
    let name = text.trim();
    let exact = choices.iter().find(|(key, _)| *key == name);
    let found = exact.or_else(|| {
        choices
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
    });

    found.map(|(_, choice)| *choice).ok_or_else(|| {
        let keys: Vec<&str> = choices.iter().map(|(key, _)| *key).collect();
        unknown(kind, text, &keys)
    })
}

/// Says that `text` is no known `kind`, suggests the nearest name, and lists the first `known`
/// ones.
pub fn unknown(kind: &str, text: &str, known: &[&str]) -> String {
    let text = text.trim();
    let mut message = format!("unknown {kind} `{text}`.");

    let similarity = |name: &str| strsim::jaro(&text.to_lowercase(), &name.to_lowercase());
    let nearest = known
        .iter()
        .max_by(|a, b| similarity(a).total_cmp(&similarity(b)));
    if let Some(nearest) = nearest.filter(|name| similarity(name) > LEAST_SIMILARITY) {
        message += &format!(" Did you mean `{nearest}`?");
    }

    let listed = &known[..known.len().min(MOST_LISTED)];
    let more = if known.len() > MOST_LISTED {
        ", …"
    } else {
        ""
    };
    format!("{message} Allowed: {}{more}", listed.join(", "))
}
