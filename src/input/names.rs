//! The message for a name that we do not know.

/// Says that `text` is no known `kind`, suggests the nearest name, and lists a short `known`.
pub fn unknown(kind: &str, text: &str, known: &[&str]) -> String {
    let text = text.trim();
    let likeness = |name: &str| strsim::jaro(&text.to_lowercase(), &name.to_lowercase());
    let nearest = known
        .iter()
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let mut message = format!("unknown {kind} `{text}`.");
    if let Some(nearest) = nearest.filter(|name| likeness(name) > 0.75) {
        message += &format!(" Did you mean `{nearest}`?");
    }
    let shown = known.len().min(16);
    let more = if shown < known.len() { ", …" } else { "" };
    format!("{message} Allowed: {}{more}", known[..shown].join(", "))
}
