//! The ways in which other programs write their files.

use hadronbox_engine::reactions::Model;

use super::*;
use crate::formats::lists::samples::{HEADER, lines, list, oscar2013};
use crate::observables::{FreeGas, Status};

const DELTA: (i32, f64) = (2114, 1.25);
const LAMBDA: (i32, f64) = (3122, 1.116);
const OSCAR1999: &str = "id pdg 0 px py pz p0 mass x y z t";

fn some(species: (i32, f64), count: usize) -> Vec<Row> {
    gas(&[(species, count)], &mut Random::new(count as u64, 0))
}

/// The mean numbers of these families in a box of a file that gets no warning.
#[track_caller]
fn counts<const N: usize>(text: &str, families: [&str; N]) -> [f64; N] {
    let summary = report_with(text, &Options::default()).summary;

    assert_eq!(summary.warnings, [""; 0]);
    families.map(|key| summary.yields.get(key).map_or(0.0, |it| it.value))
}

fn refusal(text: &str) -> String {
    let reader = ListReader::of_bytes("file", text.into()).unwrap();
    let read = MeasuredFile::read(reader, &Options::default(), &mut |_| {});
    read.err().unwrap().to_string()
}

/// An event of f14 whose header ends with the `box_lines`, and that states so many rows.
fn urqmd(version: u32, box_lines: &str, stated: usize, rows: &str) -> String {
    format!(
        "UQMD version: {version} 1000 {version} output_file 14\nevent# 1 total_time(fm/c): 10\n\
         {box_lines}pvec: r0 rx\n{stated} 10\n0 0 0 0 0 0 0 0\n{rows}"
    )
}

/// Its rows for one species, with the `integers` that follow the mass.
fn typed(species: (i32, f64), count: usize, integers: &str) -> String {
    lines(
        &some(species, count),
        &format!("t x y z p0 px py pz mass {integers}"),
    )
}

#[test]
fn urqmds_baryons_have_the_types_of_its_version() {
    let rows = |[delta, lambda]: [u32; 2]| {
        typed(DELTA, 5, &format!("{delta} -1 0 7 3 20"))
            + &typed(LAMBDA, 2, &format!("{lambda} 0 0 7 3 20"))
    };

    for (version, types) in [(10030, [17, 27]), (30400, [17, 27]), (40000, [24, 41])] {
        let text = urqmd(version, "", 7, &rows(types));
        assert_eq!(
            counts(&text, ["Delta", "heavy", "hyperons"]),
            [5.0, 0.0, 2.0]
        );
    }

    // In 3.4, that would be a Σ(1385), and this a Σ with the mass of a pion.
    assert!(
        refusal(&urqmd(30500, "", 1, &typed(PION, 1, "40 0 0 7 3 20"))).contains("a mass of 0.138")
    );
    assert!(
        refusal(&urqmd(40000, "", 1, &typed(NEUTRON, 1, "1 -1 1 7 3 20"))).contains("the charge 1")
    );
}

#[test]
fn urqmds_odd_rows_are_read() {
    let touching = typed(PION, 2, "101 -2 -1204816 9 20") + &typed(NEUTRON, 1, "1 -1 0****** 9 20");
    assert_eq!(
        counts(&urqmd(10030, "", 3, &touching), ["pi", "N"]),
        [2.0, 1.0]
    );

    let helium =
        "0. 0. 0. 0. 0. 0. 0. 0. 2.809 202 0 2 -2 0 0 9.0 1.0 1.0 1.0 3.1844 1.5 0.0 0.0\n";
    let decayed = typed(RHO, 3, "104 0 0 7 3 20 1 1 1 1 1");
    let text = urqmd(
        40000,
        "",
        3,
        &(typed(PION, 2, "101 0 0 7 3 20") + helium + &decayed),
    );

    assert_eq!(counts(&text, ["pi", "rho", "other"]), [2.0, 0.0, 1.0]);
    assert!((report(&text).summary.baryon_density - 0.003).abs() < 1e-12);
}

#[test]
fn a_box_of_urqmd_has_its_volume_and_a_free_gas() {
    let header = "boxmode length(fm):   0.100000E+02 tot. energy (GeV):   0.5E+03 s:0 p:0 #:  1\n";
    let rows = typed(PION, 150, "101 0 0 7 3 20") + &typed((223, 1.42), 30, "127 0 0 7 3 20");

    for volume in [None, Some(1000.2)] {
        let options = Options {
            volume,
            ..Options::default()
        };
        let summary = report_with(&urqmd(30400, header, 180, &rows).repeat(2), &options).summary;

        assert!((summary.densities["pi"].value - 0.15).abs() < 1e-12);
        assert!(summary.free_gas.is_some() && summary.warnings.is_empty());
    }
}

#[test]
fn a_blocked_collision_is_neither_a_reaction_nor_a_list() {
    let [all, pair] = [4, 2].map(|count| lines(&some(NEUTRON, count), OSCAR1999));
    let tail = "17 1 0.759 0.2190E+01 0.4E+02 0.4E+02 0.3E+00";
    let text = format!(
        "# OSC1999A\n# full_event_history\n# UrQMD 3.4\n0 4 1 0.000 0.000\n{all}\
         2 2 {tail}\n{pair}{pair}2 0 {tail}\n{pair}2 2 {tail}\n{pair}{pair}4 0\n{all}0 0\n"
    );

    let description = report(&text).measured_file.description;
    assert_eq!((description.boxes, description.reactions), (1, 2));
    assert_eq!(counts(&text, ["N"]), [4.0]);
}

fn hepmc(tool: &str, vertices: usize, body: &str) -> String {
    let particles = body.lines().filter(|line| line.starts_with('P')).count();
    format!(
        "HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n{tool}E 0 {vertices} {particles}\n\
         U GEV MM\n{body}HepMC::Asciiv3-END_EVENT_LISTING\n"
    )
}

fn entries(species: (i32, f64), count: usize, parent: i32, status: i32) -> String {
    lines(
        &some(species, count),
        &format!("P id {parent} pdg px py pz p0 mass {status}"),
    )
}

#[test]
fn smashs_hepmc_counts_its_last_particles_once_and_at_their_own_masses() {
    let smash = "T SMASH\\|SMASH-3.3\\|\n";

    let particles = entries(PION, 7, 0, 1) + "V -1 0 [1,2]\n" + &entries(PION, 4, -1, 1);
    assert_eq!(counts(&hepmc(smash, 1, &particles), ["pi"]), [4.0]);

    // In its collisions, a starting particle that meets nothing is final.
    let collisions = entries(NEUTRON, 3, 0, 1)
        + &entries(PION, 2, 0, 2)
        + "V -1 0 [4,5]\n"
        + &entries(RHO, 1, -1, 1);
    assert_eq!(
        counts(&hepmc(smash, 1, &collisions), ["N", "pi", "rho"]),
        [3.0, 0.0, 1.0]
    );

    let light_rho = hepmc(smash, 0, "P 1 0 113 0.3 0 0 0.5 0.776 1\n");
    assert_eq!(
        report(&light_rho).measured_file.description.energy,
        Some(0.5)
    );
}

#[test]
fn jetscapes_hadrons_are_those_of_its_last_vertex_whatever_their_status() {
    let partons = "P 1 0 21 3 0 4 5 0 12\nP 2 1 21 3 0 4 5 0 11\nP 3 0 0 0 0 0 0 0 0\nV -2 0 [3] @ 0 0 0 100\n";
    let hadrons =
        entries(PION, 6, -2, 27) + &entries(PION, 2, -2, 83) + &entries(NEUTRON, 3, -2, 11);
    let holes = entries(NEUTRON, 1, -2, -1);

    let text = hepmc("", 2, &format!("{partons}{hadrons}{holes}"));
    assert_eq!(counts(&text, ["pi", "N", "other"]), [8.0, 3.0, 0.0]);
}

#[test]
fn gibuus_events_are_the_same_boxes_at_each_output() {
    let mut text = format!("{HEADER}# File generated by GiBUU\n");
    for (output, pions) in [2, 4, 6, 6].into_iter().enumerate() {
        for event in [1, 2] {
            let last_collision = output as f64 * (10.0 - 0.1 * f64::from(event));
            text += &list(
                &format!("event {event} out"),
                &at(last_collision, some(PION, pions)),
            );
            text += "# event 1 end 0\n";
        }
    }

    let report = report(&text);
    assert_eq!(
        (
            report.measured_file.description.boxes,
            report.measured_file.frames.len()
        ),
        (2, 4)
    );
    assert!((report.summary.densities["pi"].value - 0.006).abs() < 1e-12);

    assert!(refusal(text.trim_end_matches("# event 1 end 0\n")).contains("no end line"));
}

#[test]
fn epos_is_read_with_either_kind_of_code_and_a_cut_is_noticed() {
    let file = |[pion, kaon, rho, neutron]: [i32; 4]| {
        let row = |species, count, code: i32, status| {
            lines(
                &some(species, count),
                &OSCAR1999.replace("pdg 0", &format!("{code} {status}")),
            )
        };
        let rows = row(RHO, 1, rho, 0)
            + &row(KAON, 2, kaon, 0)
            + &row(PION, 5, pion, 0)
            + &row(NEUTRON, 3, neutron, 0)
            + &row(RHO, 1, rho, 1);
        format!(
            "# OSC1999A\n# final_id_p_x\n# EPOS 4.003\n12 0 1 1.5 0.7\n{rows}12 0 2 1.5 0.7\n{rows}0 0\n"
        )
    };

    for text in [file([110, 130, 111, 1220]), file([111, 130, 113, 2112])] {
        assert_eq!(
            counts(&text, ["pi", "kaons", "rho", "N"]),
            [5.0, 2.0, 1.0, 3.0]
        );
        assert_eq!(report(&text).measured_file.description.boxes, 2);
        assert!(refusal(text.trim_end_matches("0 0\n")).contains("cut off"));
    }
    assert!(refusal(&file([110, 130, 150, 1220])).contains("idchoice pdg"));
}

/// The kaons have twice the density of the antikaons, as in a gas that is rich in baryons.
#[test]
fn long_and_short_kaons_count_as_the_neutral_kaons_that_they_were() {
    let physics = Model::Full.physics();
    let free = FreeGas::without_net_strangeness(physics, TEMPERATURE, 0.0);
    let mean = |name: &str, states: f64| {
        1000.0 * free.species[physics.hadrons.species_named(name).unwrap()].density / states
    };

    let pions = mean("pi", 3.0).round() as usize;
    let [kaons, antikaons] =
        [2f64.sqrt(), 0.5f64.sqrt()].map(|it| (it * mean("K", 2.0)).round() as usize);

    let with_codes = |neutral: i32, anti: i32| {
        let mut contents = [111, 211, -211].map(|code| ((code, 0.138), pions)).to_vec();
        contents.extend(
            [
                (321, kaons),
                (neutral, kaons),
                (-321, antikaons),
                (anti, antikaons),
            ]
            .map(|(code, count)| ((code, 0.496), count)),
        );

        let mut random = Random::new(8, 0);
        let boxes: Vec<_> = (0..60).map(|_| gas(&contents, &mut random)).collect();
        report(&oscar2013(&boxes))
    };
    let [mixed, plain] = [with_codes(310, 130), with_codes(311, -311)];

    let [ours, theirs] = [&mixed, &plain].map(|it| it.summary.fugacities["K"].unwrap().value);
    assert!((ours - theirs).abs() < 1e-9, "{ours} {theirs}");

    let [ours, theirs] = [&mixed, &plain].map(|it| it.summary.free_gas_temperature().unwrap());
    assert!((ours - theirs).abs() < 1e-9);
    assert_eq!(mixed.chemical.unwrap().finding.status, Status::Yes);
}
