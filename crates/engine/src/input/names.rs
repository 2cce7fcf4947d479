//! The message for a name that we do not know.

/// A name is suggested if its Jaro similarity, which is 1 for the same text, is above this.
const LEAST_SIMILARITY: f64 = 0.75;
/// A message lists at most this many names.
const MOST_LISTED: usize = 16;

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
