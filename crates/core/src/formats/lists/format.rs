//! Tells a file's format by its content, and names the formats that we know but do not read.

/// A layout that we read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum Format {
    #[strum(to_string = "OSCAR2013")]
    Oscar2013,
    #[strum(to_string = "SMASH ASCII")]
    SmashColumns,
    #[strum(to_string = "SMASH binary")]
    SmashBinary,
    #[strum(to_string = "OSCAR1999")]
    Oscar1999,
    #[strum(to_string = "OSCAR1997")]
    Oscar1997,
    #[strum(to_string = "UrQMD f13 or f14")]
    Urqmd,
    #[strum(to_string = "JETSCAPE final state")]
    Jetscape,
    #[strum(to_string = "HepMC3")]
    HepMc,
}

/// The first bytes of a binary file of SMASH.
pub const SMASH_MAGIC: &[u8; 4] = b"SMSH";

/// How the first line of each text format begins, after any `#` and white space.
const SIGNATURES: [(&str, Format); 7] = [
    ("!OSCAR2013", Format::Oscar2013),
    ("!ASCII", Format::SmashColumns),
    ("OSC1999A", Format::Oscar1999),
    ("OSC1997A", Format::Oscar1997),
    ("UQMD", Format::Urqmd),
    ("JETSCAPE_FINAL_STATE", Format::Jetscape),
    ("HepMC::Version", Format::HepMc),
];

/// Binary formats by their first bytes, each with its name and with what to do instead.
const FOREIGN_BINARIES: [(&[u8], &str, &str); 7] = [
    (b"root\0", "a ROOT file", ASK_FOR_OSCAR),
    (b"\x89HDF", "an HDF5 file", ASK_FOR_OSCAR),
    (b"PAR1", "a Parquet file", ASK_FOR_OSCAR),
    (
        b"PK\x03\x04",
        "a zip archive",
        "Unpack it, and give the list.",
    ),
    (
        b"BZh",
        "packed with bzip2",
        "Unpack it, or pipe it from bzcat into `-`.",
    ),
    (
        b"\xfd7zXZ",
        "packed with xz",
        "Unpack it, or pipe it from xzcat into `-`.",
    ),
    (
        b"\x28\xb5\x2f\xfd",
        "packed with zstd",
        "Unpack it, or pipe it from zstdcat into `-`.",
    ),
];

/// Text formats by how their first line begins, in the same form.
const FOREIGN_TEXTS: [(&str, &str, &str); 6] = [
    (
        "<LesHouchesEvents",
        "a Les Houches event file",
        "Give the hadrons as HepMC3.",
    ),
    ("# vtk DataFile", "a VTK file", ASK_FOR_OSCAR),
    (
        "OSCAR2008",
        "a hydrodynamic OSCAR2008 file",
        "Sample particles from it first.",
    ),
    (
        "BEGIN YODA",
        "a YODA file of histograms",
        "Give the events as HepMC3.",
    ),
    (
        "# BEGIN YODA",
        "a YODA file of histograms",
        "Give the events as HepMC3.",
    ),
    (
        "hadronbox saved-run",
        "a saved run",
        "Open it with `hadronbox view`.",
    ),
];

const ASK_FOR_OSCAR: &str = "Have the program write OSCAR2013, or convert the file to it.";

impl Format {
    /// The text format that this line would be the first of.
    pub fn beginning_with(line: &str) -> Option<Self> {
        let text = line.trim_start_matches(['#', ' ', '\t']).as_bytes();
        let begins_with = |signature: &str| {
            let start = text.get(..signature.len());
            start.is_some_and(|start| start.eq_ignore_ascii_case(signature.as_bytes()))
        };
        let (_, format) = SIGNATURES.into_iter().find(|(it, _)| begins_with(it))?;

        // A comment may well speak of UrQMD or HepMC.
        let has_no_comments = matches!(format, Self::Urqmd | Self::HepMc);
        (!(has_no_comments && line.starts_with('#'))).then_some(format)
    }

    /// Whether another file begins somewhere in this line.
    pub fn begins_within(line: &str) -> bool {
        SIGNATURES.iter().any(|(it, _)| line.contains(it))
    }
}

/// The message for a binary file of a format that we know but do not read.
pub fn refusal_of_binary(head: &[u8]) -> Option<String> {
    const TAR_MARK: std::ops::Range<usize> = 257..262;

    if head.get(TAR_MARK) == Some(b"ustar") {
        return Some(refusal("a tar archive", "Unpack it, and give the list."));
    }

    let mut known = FOREIGN_BINARIES.iter();
    let (_, name, advice) = known.find(|(start, ..)| head.starts_with(start))?;
    Some(refusal(name, advice))
}

/// The message for a text file of a format that we know but do not read. `head` is its start.
pub fn refusal_of_text(head: &str) -> Option<String> {
    let lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    let lines: Vec<&str> = lines.take(3).collect();

    let first = lines.first()?;
    if let Some((_, name, advice)) = FOREIGN_TEXTS.iter().find(|it| first.starts_with(it.0)) {
        return Some(refusal(name, advice));
    }
    if lines
        .get(1)
        .is_some_and(|line| line.contains("Properties="))
    {
        let advice = "For a run of hadronbox, use `--write particles`.";
        return Some(refusal("an XYZ file", advice));
    }

    // The rest have no signature, and are known by how many numbers their first lines have.
    let shapes: Vec<_> = lines.iter().map(|line| numbers_in(line)).collect();
    let is_comment = |index: usize| lines[index].starts_with('#');

    let name = match shapes[..] {
        _ if first.starts_with("Event ") && head.contains("pdgid") => "Thermal-FIST's plain output",
        [Some(1), Some(9), ..] if is_comment(0) => "Thermal-FIST's output for UrQMD",
        [_, Some(8), Some(13)] if is_comment(0) && is_comment(1) => "JAM2's phase.dat",
        [Some(5), Some(_), Some(6..)] if !is_comment(0) => "the output of PHSD or PHQMD",
        [Some(9), Some(8..), Some(15..)] if first.starts_with("-1") => "UrQMD's f15 history",
        _ => return None,
    };
    Some(format!(
        "this looks like {name}, which hadronbox does not read. {ASK_FOR_OSCAR}"
    ))
}

/// The message for a file that is nothing that we know.
pub fn unknown_format() -> String {
    "this is not an OSCAR2013 file, nor any other particle list that hadronbox reads: OSCAR1999, \
     OSCAR1997, SMASH's ASCII or binary files, UrQMD's f13 or f14, JETSCAPE or HepMC3. A list of \
     your own needs a first line such as `#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg`."
        .into()
}

/// The message for a known format, with what to do instead.
pub fn refusal(name: &str, advice: &str) -> String {
    format!("this is {name}, which hadronbox does not read as a particle list. {advice}")
}

/// How many numbers a line has, if it has nothing else but a leading `#`.
fn numbers_in(line: &str) -> Option<usize> {
    let mut cells = line.trim_start_matches('#').split_whitespace();
    cells.try_fold(0, |count, cell| cell.parse::<f64>().ok().map(|_| count + 1))
}
