//! Each format, and each kind of fault that a file can have.

use super::samples::*;
use super::{List, ListReader, Record};

/// What a file holds: its lists, its number of boxes, and its warnings.
#[derive(Debug, Default)]
struct Contents {
    lists: Vec<List>,
    boxes: usize,
    warnings: Vec<String>,
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Contents, String> {
    let as_text = |error: hadronbox_engine::error::Error| error.to_string();
    let mut reader = ListReader::of_bytes("file", bytes.as_ref().to_vec()).map_err(as_text)?;
    let mut contents = Contents::default();

    while let Some(record) = reader.next_record().map_err(as_text)? {
        match record {
            Record::List(list) => contents.lists.push(list),
            Record::EndOfBox(_) => contents.boxes += 1,
            Record::Interaction(_) => {}
        }
    }
    contents.warnings = reader.notes().warnings();
    Ok(contents)
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, words: &str) {
    let message = read(bytes).unwrap_err();
    assert!(message.contains(words), "{message}");
}

#[track_caller]
fn assert_holds_the_boxes(contents: &Contents, copies: usize, name: &str) {
    assert_eq!(
        (contents.boxes, contents.lists.len()),
        (2 * copies, 2 * copies),
        "{name}"
    );
    assert_eq!(contents.warnings, [""; 0], "{name}");

    for (list, rows) in contents.lists.iter().zip(boxes().iter().cycle()) {
        assert_eq!(list.rows.len(), rows.len(), "{name}");

        for (found, written) in list.rows.iter().zip(rows) {
            assert_eq!(found.pdg, written.pdg, "{name}");
            assert!((found.mass - written.mass).abs() < 1e-12, "{name}");
            assert!(found.momentum.distance(written.momentum) < 1e-12, "{name}");

            let is_there = (found.position, found.time) == (written.position, written.time);
            assert_eq!(is_there, list.has_places, "{name}");
        }
    }
}

/// The sizes of the lists, gathered by box in the order in which the boxes begin.
fn sizes_by_box(text: &str) -> Vec<Vec<usize>> {
    let contents = read(text).unwrap();
    let mut boxes = std::collections::BTreeMap::<u64, Vec<usize>>::new();

    for list in &contents.lists {
        boxes
            .entry(list.box_number)
            .or_default()
            .push(list.rows.len());
    }
    assert_eq!(boxes.len(), contents.boxes);
    boxes.into_values().collect()
}

/// A list of so many particles at this time.
fn listed(heading: &str, count: usize, time: f64) -> String {
    let mut rows = boxes()[1][..count].to_vec();
    rows.iter_mut().for_each(|row| row.time = time);
    list(heading, &rows)
}

#[test]
fn every_format_gives_the_particles_that_were_written_alone_joined_or_gzipped() {
    for (name, bytes) in every_format() {
        assert_holds_the_boxes(&read(&bytes).unwrap(), 1, name);
        assert_holds_the_boxes(&read(gzipped(&bytes)).unwrap(), 1, name);
        assert_holds_the_boxes(&read(bytes.repeat(2)).unwrap(), 2, name);
    }
}

#[test]
fn joined_files_are_each_read_by_their_own_header() {
    let texts = every_format()
        .into_iter()
        .filter(|(_, bytes)| bytes.is_ascii());
    let texts: Vec<Vec<u8>> = texts.map(|(_, bytes)| bytes).collect();

    assert_holds_the_boxes(&read(texts.concat()).unwrap(), texts.len(), "all");
}

/// A cut after a whole event leaves a whole file. Any other must not pass in silence.
#[test]
fn a_cut_at_any_byte_is_reported_or_has_lost_only_whole_events() {
    for (name, bytes) in every_format() {
        for length in 0..bytes.len() {
            let cut = &bytes[..length];

            for (file, whole_lists) in [(cut.to_vec(), 0), ([cut, &bytes].concat(), 2)] {
                let Some(contents) = read(&file).ok().filter(|it| it.warnings.is_empty()) else {
                    continue;
                };

                // A cut heading may leave a list without rows, and the last digits may not matter.
                let sizes: Vec<usize> = contents.lists.iter().map(|it| it.rows.len()).collect();
                let (before, after) = sizes.split_at(sizes.len() - whole_lists);
                assert!(
                    [4, 8].starts_with(before) || before == [0],
                    "{name} at {length}: {sizes:?}"
                );
                assert_eq!(after, &[4, 8][..whole_lists], "{name} at {length}");
            }
        }
    }
}

#[test]
fn a_box_is_its_event_and_ensemble_whatever_the_times() {
    let end = |label: &str| format!("# event {label} end 0\n");
    let cases: [(Vec<String>, &[&[usize]]); 6] = [
        // Times that rise from one event to the next.
        (
            vec![
                listed("event 0 out", 1, 10.0),
                end("0"),
                listed("event 1 out", 3, 11.0),
                end("1"),
            ],
            &[&[1], &[3]],
        ),
        // Parallel ensembles, which take turns.
        (
            vec![
                listed("event 0 ensemble 0 in", 1, 0.0),
                listed("event 0 ensemble 1 in", 2, 0.0),
                listed("event 0 ensemble 0 out", 3, 5.0),
                end("0 ensemble 0"),
                listed("event 0 ensemble 1 out", 4, 5.0),
                end("0 ensemble 1"),
            ],
            &[&[1, 3], &[2, 4]],
        ),
        // A number that comes again after its end line.
        (
            vec![
                listed("event 1 out", 1, 0.0),
                end("1"),
                listed("event 1 out", 2, 5.0),
                end("1"),
            ],
            &[&[1], &[2]],
        ),
        // Empty events, with a heading and without.
        (
            vec![listed("event 0 out", 0, 0.0), end("0"), end("1")],
            &[&[0], &[0]],
        ),
        // Bare headings, and no end lines.
        (
            vec![listed("event 0\n#", 2, 1.0), listed("event 1\n#", 3, 2.0)],
            &[&[2], &[3]],
        ),
        // A count that has overflowed.
        (
            vec![listed("event 1 out****\n#", 5, 0.0), end("7")],
            &[&[5]],
        ),
    ];

    for (parts, expected) in cases {
        let text = HEADER.to_owned() + &parts.concat();
        assert_eq!(sizes_by_box(&text), expected, "{text}");
    }
}

#[test]
fn our_own_events_make_up_their_boxes_in_files_of_any_release() {
    let file = |marks: &str, times: &[f64]| {
        let event = |(number, time): (usize, &f64)| {
            let label = format!("event {number} ensemble 0");
            listed(&format!("{label} out"), number + 1, *time) + &format!("# {label} end 0\n")
        };
        let events: String = times.iter().enumerate().map(event).collect();
        format!("{HEADER}# hadronbox-0.1.0{marks}\n{events}")
    };

    assert_eq!(
        sizes_by_box(&file("", &[0.0, 5.0, 0.0, 5.0])),
        [[1, 2], [3, 4]]
    );

    let marked = file(
        " lists_per_box=2 volume=8,16@1 later=1",
        &[0.0, 1.0, 2.0, 3.0],
    );
    assert_eq!(sizes_by_box(&marked), [[1, 2], [3, 4]]);

    let volumes = read(&marked)
        .unwrap()
        .lists
        .into_iter()
        .map(|list| list.volume);
    assert!(volumes.eq([8.0, 8.0, 16.0, 16.0].map(Some)));

    let cut = read(file(" lists_per_box=2", &[0.0, 1.0, 0.0])).unwrap();
    assert!(cut.warnings[0].contains("1 of its 2 lists"));
}

#[test]
fn units_are_obeyed_or_refused() {
    let mut in_mev = boxes();
    for row in in_mev.iter_mut().flatten() {
        row.mass *= 1e3;
        row.momentum *= 1e3;
    }
    let unmarked = oscar2013(&in_mev);

    assert_holds_the_boxes(&read(unmarked.replace("GeV", "MeV/c")).unwrap(), 1, "MeV");
    assert_refused(&unmarked, "If the numbers are in MeV");
    assert_refused(
        unmarked.replace("GeV", "erg"),
        "line 2: `erg` is not a unit of mass",
    );
}

#[test]
fn columns_that_are_not_as_the_header_says_are_noticed() {
    let whole = oscar2013(&boxes());

    assert_refused(
        whole.replace("p0 px py pz", "px py pz p0"),
        "line 4: E² is not p² + m²",
    );
    assert_refused(whole.replace(" pz ", " "), "without the columns `pz`");
    assert_refused(
        oscar2013(&[boxes().concat().repeat(5)]).replace("pdg ID", "ID pdg"),
        "no code of the Particle Data Group",
    );

    let swapped = read(whole.replace("ID charge", "charge ID")).unwrap();
    assert!(swapped.warnings[0].contains("has the charge 0, not 1"));
}

#[test]
fn a_wrong_count_is_a_warning_where_no_cut_has_ended_the_file() {
    let whole = oscar2013(&boxes());

    let short = read(whole.replace("out 4", "out 6")).unwrap();
    assert!(short.warnings[0].contains("line 3 states 6 particles, and has 4"));
    assert_holds_the_boxes(&read(whole.replace("out 4", "out 2")).unwrap(), 1, "long");

    assert_refused(
        whole.replace("# event 0 end 0\n", ""),
        "event 0 has no end line",
    );
}

#[test]
fn formats_that_we_do_not_read_are_named() {
    let row = |count: usize| "1 ".repeat(count) + "\n";
    let cases = [
        (b"root\0\0".to_vec(), "a ROOT file"),
        (b"\x28\xb5\x2f\xfd".to_vec(), "zstdcat"),
        (smash_binary(&boxes(), 7, 0), "version 7"),
        (smash_binary(&boxes(), 10, 2), "custom columns"),
        (
            b"HepMC::Version 2.06\nHepMC::IO_GenEvent-START_EVENT_LISTING\n".into(),
            "HepMC2",
        ),
        (
            b"UQMD version: 30400 1000 30400 output_file 16\n".into(),
            "f16",
        ),
        (b"#!OSCAR2013 Dileptons\n".into(), "dileptons"),
        (b"Event 1\n pdgid p0[GeV/c2]\n".into(), "Thermal-FIST"),
        (format!("# 10 2.4\n# {}{}", row(8), row(13)).into(), "JAM2"),
        (b"1\nLattice=\"1\" Properties=species:S:1\n".into(), "XYZ"),
        (b"t,x,y\n".into(), "nor any other particle list"),
        (Vec::new(), "empty"),
    ];

    for (bytes, name) in cases {
        assert_refused(gzipped(&bytes), name);
        assert_refused(bytes, name);
    }
}

#[test]
fn limits_hold_after_unpacking_and_whatever_a_binary_count_says() {
    let endless_line = HEADER.to_owned() + &"7".repeat(10_000_000);
    assert_refused(gzipped(endless_line.as_bytes()), "far too long");

    let header = gzipped(b"#!ASCII particle_lists pdg mass px py pz\n");
    let rows = gzipped("22 0 0 0 1\n".repeat(100_000).as_bytes());
    assert_refused(
        [header, rows.repeat(21)].concat(),
        "at most 2000000 particles",
    );

    let nested = (0..3).fold(HEADER.as_bytes().to_vec(), |bytes, _| gzipped(&bytes));
    assert_refused(nested, "many times over");

    // The count of the first list follows the header, a letter and a label.
    for (count, words) in [(u32::MAX, "at most"), (2_000_000, "cut")] {
        let mut bytes = smash_binary(&boxes(), 10, 0);
        bytes[30..34].copy_from_slice(&count.to_le_bytes());
        assert_refused(bytes, words);
    }
}

#[test]
fn oversampled_events_of_jetscape_are_told_apart() {
    let rows = lines(&boxes()[0], "id pdg 27 p0 px py pz");
    let text = format!(
        "# JETSCAPE_FINAL_STATE v2 | N pid status E Px Py Pz\n# Event 1 N_hadrons 8\n{rows}{rows}\
         # sigmaGen 1\n"
    );

    assert_eq!(sizes_by_box(&text), [[4], [4]]);
}
