//! The catalogues in `assets/languages`, embedded at build time.

use std::sync::LazyLock;

use super::Catalogue;

/// The code and the text of each, in the order of the menu.
const SOURCES: [(&str, &str); 5] = [
    ("en", include_str!("../../../../assets/languages/en.ftl")),
    ("de", include_str!("../../../../assets/languages/de.ftl")),
    ("es", include_str!("../../../../assets/languages/es.ftl")),
    ("fr", include_str!("../../../../assets/languages/fr.ftl")),
    ("ja", include_str!("../../../../assets/languages/ja.ftl")),
];

static CATALOGUES: LazyLock<[Catalogue; SOURCES.len()]> = LazyLock::new(|| {
    SOURCES.map(|(code, text)| Catalogue::parse(code, text).expect("the tests read each catalogue"))
});

/// English comes first.
pub fn built_in() -> &'static [Catalogue] {
    &*CATALOGUES
}

/// It has every phrase.
pub fn english() -> &'static Catalogue {
    &built_in()[0]
}

/// The catalogue for a tag such as `de-AT`. A user's `own` goes before a built-in one.
pub fn nearest(tag: &str, own: Option<&'static Catalogue>) -> Option<&'static Catalogue> {
    let language = |tag: &str| tag.split(['-', '_']).next().map(str::to_lowercase);

    let mut all = own.into_iter().chain(built_in());
    all.find(|catalogue| language(catalogue.code()) == language(tag))
}
