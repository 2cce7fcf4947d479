//! A few particles, as each program would write them. The tests of the readers and those of
//! the window open these files.

use std::io::Write;
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use hadronbox_engine::hadrons::PdgCode;
use hadronbox_engine::kinematics::{DVec3, Random, boltzmann};

use crate::formats::lists::Row;

/// The first two lines of an OSCAR2013 file.
pub const HEADER: &str = "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge
# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e\n";
/// When the boxes of [`boxes`] are listed, in fm/c.
const TIME: f64 = 10.0;

/// Each with its PDG code, its mass in GeV, and UrQMD's type and twice its isospin projection.
const SPECIES: [(i32, f64, i32, i32); 4] = [
    (211, 0.13957, 101, 2),
    (2212, 0.938272, 1, 1),
    (-321, 0.493677, -106, -1),
    (2114, 1.3, 17, -1),
];

/// A particle of a gas at this temperature in GeV, in a box of 1000 fm³.
pub fn thermal_row(pdg: i32, mass: f64, temperature: f64, random: &mut Random) -> Row {
    Row {
        pdg,
        mass,
        momentum: boltzmann::sample(mass, temperature, random),
        position: 10.0 * random.in_cube(),
        time: TIME,
        ..Row::default()
    }
}

/// Two boxes, of 4 and 8 particles.
pub fn boxes() -> [Vec<Row>; 2] {
    let mut random = Random::new(31, 0);

    [4, 8].map(|count| {
        let species = SPECIES.iter().cycle().take(count);
        species
            .map(|&(pdg, mass, ..)| thermal_row(pdg, mass, 0.15, &mut random))
            .collect()
    })
}

/// A line for each row, with the named columns. Any other word stands for itself.
pub fn lines(rows: &[Row], columns: &str) -> String {
    let line = |(id, row): (usize, &Row)| {
        let cell = |name: &str| value(name, id, row).map_or(name.into(), |it| it.to_string());
        columns
            .split(' ')
            .map(cell)
            .collect::<Vec<String>>()
            .join(" ")
            + "\n"
    };
    rows.iter().enumerate().map(line).collect()
}

/// A list of OSCAR2013 under a heading that ends with its count.
pub fn list(heading: &str, rows: &[Row]) -> String {
    format!("# {heading} {}\n{}", rows.len(), usual_lines(rows))
}

/// The rows of OSCAR2013.
pub fn usual_lines(rows: &[Row]) -> String {
    lines(rows, "t x y z mass p0 px py pz pdg id charge")
}

/// A whole OSCAR2013 file in which each box is listed once.
pub fn oscar2013(boxes: &[Vec<Row>]) -> String {
    let event = |number, rows: &[Row]| {
        list(&format!("event {number} out"), rows) + &format!("# event {number} end 0\n")
    };
    HEADER.to_owned() + &each(boxes, event)
}

pub fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

/// [`boxes`] in every layout that we read, each with a name.
pub fn every_format() -> Vec<(&'static str, Vec<u8>)> {
    let boxes = boxes();
    let texts = [
        ("OSCAR2013", oscar2013(&boxes)),
        ("SMASH ASCII", smash_columns(&boxes)),
        ("GiBUU", gibuu(&boxes)),
        ("history", history(&boxes)),
        ("OSCAR1999", oscar1999(&boxes)),
        ("OSCAR1997", oscar1997(&boxes)),
        ("UrQMD", urqmd(&boxes)),
        ("JETSCAPE", jetscape(&boxes)),
        ("HepMC3", hepmc(&boxes)),
    ];

    let mut files: Vec<_> = texts.map(|(name, text)| (name, text.into_bytes())).into();
    files.push(("SMASH binary", smash_binary(&boxes, 10, 0)));
    files.push(("SMASH 3.1 extended binary", smash_binary(&boxes, 9, 1)));
    files.push(("gzipped", gzipped(&files[0].1)));
    files
}

pub fn smash_binary(boxes: &[Vec<Row>], version: u16, variant: u16) -> Vec<u8> {
    let mut bytes = b"SMSH".to_vec();
    bytes.extend([version, variant].map(u16::to_le_bytes).concat());
    bytes.extend(b"\x09\0\0\0SMASH-3.3");

    for (ensemble, rows) in (0i32..).zip(boxes) {
        let label = [0, ensemble].map(i32::to_le_bytes).concat();

        bytes.push(b'p');
        bytes.extend(if version == 10 { &label[..] } else { &[] });
        bytes.extend((rows.len() as u32).to_le_bytes());

        for (id, row) in rows.iter().enumerate() {
            let cell = |name| value(name, id, row).unwrap();
            for name in "t x y z mass p0 px py pz".split(' ') {
                bytes.extend(cell(name).to_le_bytes());
            }
            for name in ["pdg", "id", "charge"] {
                bytes.extend((cell(name) as i32).to_le_bytes());
            }
            bytes.extend(vec![7; 52 * usize::from(variant)]);
        }

        bytes.push(b'f');
        bytes.extend(if version == 10 {
            &label[..]
        } else {
            &label[4..]
        });
        bytes.extend([0; 9]);
    }
    bytes
}

fn smash_columns(boxes: &[Vec<Row>]) -> String {
    let columns = "pdg pz py px ncoll mass z y x t";
    let event = |number, rows: &[Row]| {
        let label = format!("# event 0 ensemble {number}");
        let rows_text = lines(rows, &columns.replace("ncoll", "3"));
        format!("{label} out {}\n{rows_text}{label} end 0\n", rows.len())
    };
    format!("#!ASCII particle_lists {columns}\n{}", each(boxes, event))
}

fn gibuu(boxes: &[Vec<Row>]) -> String {
    let columns = "t x y z mass p0 px py pz pdg id";
    let event = |number: usize, rows: &[Row]| {
        let heading = format!("# event {:4} out{} weight 5.0E-01", number + 1, rows.len());
        format!("{heading}\n{}# event    1 end    0\n", lines(rows, columns))
    };
    format!(
        "#!OSCAR2013 particle_lists {columns}\n{}",
        each(boxes, event)
    )
}

fn history(boxes: &[Vec<Row>]) -> String {
    let event = |number, rows: &[Row]| {
        let pair = usual_lines(&rows[..2]);
        let reaction =
            format!("# interaction in 2 out 2 rho 0 weight 9 partial 1 type 1\n{pair}{pair}");
        let last = list(&format!("event {number} out"), rows);
        format!("{reaction}{last}# event {number} end 0\n")
    };
    HEADER.replace("particle_lists", "full_event_history") + &each(boxes, event)
}

fn oscar1999(boxes: &[Vec<Row>]) -> String {
    let event = |number, rows: &[Row]| {
        let rows_text = lines(rows, "id pdg 0 px py pz p0 mass x y z t");
        format!("{} 0 {number}\n{rows_text}0 0 {number} 0.000\n", rows.len())
    };
    format!(
        "# OSC1999A\n# final_id_p_x\n# SMASH-3.1\n{}",
        each(boxes, event)
    )
}

fn oscar1997(boxes: &[Vec<Row>]) -> String {
    let event = |_, rows: &[Row]| {
        let rows_text = lines(rows, "id pdg px py pz p0 mass x y z 0.1D+02");
        format!("1 {} 0.000 0.000\n{rows_text}", rows.len())
    };
    format!(
        "OSC1997A\nfinal_id_p_x\nUrQMD 1.2 (1,1)+(1,1)\n{}",
        each(boxes, event)
    )
}

fn urqmd(boxes: &[Vec<Row>]) -> String {
    each(boxes, |number, rows| {
        format!(
            "UQMD version: 30400 1000 30400 output_file 14\nevent# {number} total_time(fm/c): 10\n\
             op 0 0\npvec: r0 rx\n{} 10\n0 0 0 0 0 0 0 0\n{}",
            rows.len(),
            lines(rows, "t x y z p0 px py pz mass ityp 2i3 charge 0 1 20")
        )
    })
}

fn jetscape(boxes: &[Vec<Row>]) -> String {
    let event = |number, rows: &[Row]| {
        let heading = format!("#\tEvent\t{number}\tweight\t1\tN_hadrons\t{}", rows.len());
        format!("{heading}\n{}", lines(rows, "id pdg 27 p0 px py pz"))
    };
    format!(
        "#\tJETSCAPE_FINAL_STATE\tv2\t|\tN\tpid\tstatus\tE\tPx\tPy\tPz\n{}#\tsigmaGen\t1\n",
        each(boxes, event)
    )
}

/// In MeV, and with a parent that has decayed.
fn hepmc(boxes: &[Vec<Row>]) -> String {
    let in_mev = |row: &Row| Row {
        mass: 1e3 * row.mass,
        momentum: 1e3 * row.momentum,
        ..*row
    };
    let event = |number, rows: &[Row]| {
        let rows: Vec<Row> = rows.iter().map(in_mev).collect();
        format!(
            "E {number} 1 {}\nU MEV MM\nW 2.5 1\n{}{}",
            rows.len() + 1,
            lines(&rows[..1], "P id 0 113 px py pz p0 mass 2"),
            lines(&rows, "P id 1 pdg px py pz p0 mass 1")
        )
    };
    format!(
        "HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\nW nominal other\n{}\
         HepMC::Asciiv3-END_EVENT_LISTING\n",
        each(boxes, event)
    )
}

fn each(boxes: &[Vec<Row>], event: impl Fn(usize, &[Row]) -> String) -> String {
    boxes
        .iter()
        .enumerate()
        .map(|(number, rows)| event(number, rows))
        .collect()
}

fn value(column: &str, id: usize, row: &Row) -> Option<f64> {
    let (DVec3 { x, y, z }, p) = (row.position, row.momentum);
    let in_urqmd = SPECIES.iter().find(|species| species.0 == row.pdg);

    Some(match column {
        "t" => row.time,
        "x" => x,
        "y" => y,
        "z" => z,
        "mass" => row.mass,
        "p0" => row.mass.hypot(p.length()),
        "px" => p.x,
        "py" => p.y,
        "pz" => p.z,
        "pdg" => row.pdg.into(),
        "id" => id as f64,
        "charge" => PdgCode(row.pdg).charges()?.electric.into(),
        "ityp" => in_urqmd?.2.into(),
        "2i3" => in_urqmd?.3.into(),
        _ => return None,
    })
}

/// Writes lists of `count` pions in a cuboid with these `edges`, one for each temperature.
pub fn write_pions(path: &Path, count: usize, edges: DVec3, temperatures: &[f64]) {
    use std::fmt::Write;

    const PION_MASS: f64 = 0.138;

    let mut random = Random::new(5, 0);
    let mut text =
        String::from("#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n");

    for (time, temperature) in temperatures.iter().enumerate() {
        writeln!(text, "# event 0 out {count}").unwrap();

        for id in 0..count {
            let DVec3 { x, y, z } = random.in_cube() * edges;
            let p = boltzmann::sample(PION_MASS, *temperature, &mut random);
            let energy = p.length().hypot(PION_MASS);
            let (pdg, charge) = [(211, 1), (111, 0), (-211, -1)][id % 3];

            let place = format!("{time} {x} {y} {z} {PION_MASS}");
            writeln!(
                text,
                "{place} {energy} {} {} {} {pdg} {id} {charge}",
                p.x, p.y, p.z
            )
            .unwrap();
        }
    }
    std::fs::write(path, text + "# event 0 end 0\n").unwrap();
}
