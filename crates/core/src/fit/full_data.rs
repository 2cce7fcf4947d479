//! The data of the full model: those of the paper's models, and those on strange hadrons and
//! antiprotons. The further files stand in the folder `full`. √s is in GeV.

use std::path::Path;

use hadronbox_engine::error::Result;

use super::csv_file::CsvFile;
use super::data::{DataPoint, Dataset, Quantity, Stage};

const PI_PLUS_P: [&str; 2] = ["pi+", "p"];
const PI_MINUS_P: [&str; 2] = ["pi-", "p"];
const K_PLUS_P: [&str; 2] = ["K+", "p"];
const K_PLUS_N: [&str; 2] = ["K+", "n"];
const K_MINUS_P: [&str; 2] = ["K-", "p"];
const ANTI_P_P: [&str; 2] = ["anti-p", "p"];

/// An antiproton that has come to rest has about this √s with a proton.
pub const AT_REST: f64 = 1.877;

/// All sets of the full model, from those of the paper's.
pub fn datasets(mut of_the_paper: Vec<Dataset>) -> Vec<Dataset> {
    // This model has an inelastic background, and so can follow the elastic data at every energy.
    for dataset in &mut of_the_paper {
        if dataset.quantity == Quantity::Elastic && dataset.is_fitted_in(Stage::PionNucleon) {
            *dataset = dataset
                .clone()
                .read_up_to(25.0)
                .fitted(Stage::PionNucleon, 0.06);
        }
    }

    [
        of_the_paper,
        pions(),
        kaons(),
        antikaons(),
        antiprotons(),
        kaons_from_protons(),
    ]
    .concat()
}

/// A smooth curve that others fitted to data. It is a rough guide, and weighs little.
fn evaluated(
    dataset: Dataset,
    [file, column]: [&'static str; 2],
    range: [f64; 2],
    stage: Stage,
) -> Dataset {
    dataset
        .found_in(file, column, range[0]..=range[1])
        .evaluated()
        .fitted(stage, 0.3)
}

fn pions() -> Vec<Dataset> {
    let to = |name, pair, products| Dataset::new(name, pair, Quantity::Pair(products));
    let measured = |dataset: Dataset, file| {
        dataset
            .measured_in(file, 1.6..=6.0)
            .fitted(Stage::PionNucleon, 0.15)
    };

    vec![
        measured(
            to("π⁻p → ΛK⁰", PI_MINUS_P, ["Lambda", "K0"]),
            "full/xs_pim_p_to_Lambda_K0",
        ),
        measured(
            to("π⁻p → Σ⁻K⁺", PI_MINUS_P, ["Sigma-", "K+"]),
            "full/xs_pim_p_to_Sigmam_Kp",
        ),
        measured(
            to("π⁺p → Σ⁺K⁺", PI_PLUS_P, ["Sigma+", "K+"]),
            "full/xs_pip_p_to_Sigmap_Kp",
        ),
        evaluated(
            to("π⁻p → π⁰n", PI_MINUS_P, ["pi0", "n"]),
            ["full/evaluated_channels_pim_p", "pi0_n_mb"],
            [1.1, 6.0],
            Stage::PionNucleon,
        ),
        to("π⁻p → ηn", PI_MINUS_P, ["eta", "n"])
            .found_in(
                "full/evaluated_pim_p_eta_omega_Sigma0",
                "n_eta_mb",
                1.5..=2.0,
            )
            .evaluated(),
    ]
}

fn kaons() -> Vec<Dataset> {
    use Quantity::{Elastic, Pair, Total};
    use Stage::KaonNucleon;

    let channels = "full/evaluated_channels_Kp_n";
    vec![
        Dataset::new("K⁺p total", K_PLUS_P, Total)
            .measured_in("full/xs_Kp_p_total", 1.435..=25.0)
            .fitted(KaonNucleon, 0.025)
            .compared(1.435..=5.0),
        Dataset::new("K⁺p elastic", K_PLUS_P, Elastic)
            .measured_in("full/xs_Kp_p_elastic", 1.435..=25.0)
            .fitted(KaonNucleon, 0.06)
            .compared(1.435..=5.0),
        Dataset::new("K⁺n total", K_PLUS_N, Total)
            .measured_in("full/xs_Kp_n_total", 1.435..=25.0)
            .fitted(KaonNucleon, 0.025)
            .compared(1.435..=5.0),
        evaluated(
            Dataset::new("K⁺n elastic", K_PLUS_N, Elastic),
            [channels, "Kp_n_mb"],
            [1.44, 6.0],
            KaonNucleon,
        ),
        evaluated(
            Dataset::new("K⁺n → K⁰p", K_PLUS_N, Pair(["K0", "p"])),
            [channels, "K0_p_mb"],
            [1.44, 6.0],
            KaonNucleon,
        ),
    ]
}

fn antikaons() -> Vec<Dataset> {
    use Quantity::{Elastic, Pair, Total};
    use Stage::AntikaonNucleon;

    let mut datasets = vec![
        Dataset::new("K⁻p total", K_MINUS_P, Total)
            .measured_in("full/xs_Km_p_total", 1.435..=25.0)
            .fitted(AntikaonNucleon, 0.025)
            .compared(1.435..=5.0),
        Dataset::new("K⁻p elastic", K_MINUS_P, Elastic)
            .measured_in("full/xs_Km_p_elastic", 1.435..=25.0)
            .fitted(AntikaonNucleon, 0.06)
            .compared(1.435..=5.0),
    ];

    // The measured points end at 1.57 GeV, and an evaluated curve goes on from there.
    let curves = "full/evaluated_channels_Km_p";
    for (name, products, file, column) in [
        (
            "K⁻p → K̄⁰n",
            ["anti-K0", "n"],
            "full/xs_Km_p_to_K0bar_n",
            "K0bar_n_mb",
        ),
        (
            "K⁻p → Λπ⁰",
            ["Lambda", "pi0"],
            "full/xs_Km_p_to_Lambda_pi0",
            "pi0_Lambda_mb",
        ),
        (
            "K⁻p → Σ⁺π⁻",
            ["Sigma+", "pi-"],
            "full/xs_Km_p_to_Sigmap_pim",
            "pim_Sigmap_mb",
        ),
        (
            "K⁻p → Σ⁻π⁺",
            ["Sigma-", "pi+"],
            "full/xs_Km_p_to_Sigmam_pip",
            "pip_Sigmam_mb",
        ),
    ] {
        let dataset = Dataset::new(name, K_MINUS_P, Pair(products));

        datasets.push(
            dataset
                .clone()
                .measured_in(file, 1.435..=1.6)
                .fitted(AntikaonNucleon, 0.12),
        );
        datasets.push(evaluated(
            dataset,
            [curves, column],
            [1.6, 4.0],
            AntikaonNucleon,
        ));
    }

    let xi = Dataset::new("K⁻p → Ξ⁻K⁺", K_MINUS_P, Pair(["Xi-", "K+"]));
    datasets.push(evaluated(
        xi,
        [curves, "Kp_Xim_mb"],
        [1.85, 4.0],
        AntikaonNucleon,
    ));
    datasets
}

fn antiprotons() -> Vec<Dataset> {
    use Quantity::{Annihilated, Elastic, Group, Pair, Total};
    use Stage::BaryonBaryon;

    let of = |name, quantity| Dataset::new(name, ANTI_P_P, quantity);
    let curves = "full/evaluated_pbar_p";

    vec![
        of("p̄p total", Total)
            .measured_in("full/xs_pbar_p_total", 1.89..=30.0)
            .fitted(BaryonBaryon, 0.02)
            .compared(1.89..=5.0),
        of("p̄p elastic", Elastic)
            .measured_in("full/xs_pbar_p_elastic", 1.89..=30.0)
            .fitted(BaryonBaryon, 0.05)
            .compared(1.89..=5.0),
        evaluated(
            of("p̄p annihilation", Group("annihilation")),
            [curves, "annihilation_mb"],
            [1.9, 7.0],
            BaryonBaryon,
        )
        .fitted(BaryonBaryon, 0.1),
        evaluated(
            of("p̄p → n̄n", Pair(["anti-n", "n"])),
            [curves, "nbar_n_mb"],
            [1.9, 3.0],
            BaryonBaryon,
        ),
        of("Pions per annihilation at rest", Annihilated("pi")).fitted(BaryonBaryon, 0.01),
        of("Kaons per annihilation at rest", Annihilated("K"))
            .evaluated()
            .fitted(BaryonBaryon, 0.1),
        of("η per annihilation at rest", Annihilated("eta"))
            .evaluated()
            .fitted(BaryonBaryon, 0.1),
        Dataset::new("Λp elastic", ["Lambda", "p"], Elastic)
            .measured_in("full/xs_Lambda_p_elastic", 2.055..=7.0)
            .fitted(BaryonBaryon, 0.2),
    ]
}

/// An evaluated curve serves the low energies, and NA49 and NA61/SHINE the high ones.
fn kaons_from_protons() -> Vec<Dataset> {
    let counted = |name, particle, column, pdg| {
        Dataset::new(name, ["p", "p"], Quantity::Multiplicity(particle))
            .found_in("full/evaluated_pp_strange_multiplicity", column, 3.0..=17.3)
            .with_rows_of("full/derived_pp_strange_multiplicity", pdg)
            .fitted(Stage::MultiChain, 0.15)
    };

    vec![
        counted("K⁺ per inelastic pp", "K+", "mean_Kp", "321"),
        counted("K⁻ per inelastic pp", "K-", "mean_Km", "-321"),
    ]
}

/// The mean number of one species' members in an annihilation at rest, from the shares of its
/// final states.
pub fn annihilation_at_rest(folder: &Path, species: &str) -> Result<Vec<DataPoint>> {
    let mut sum = 0.0;
    let mut events = 0.0;

    if species == "pi" {
        for row in CsvFile::read(folder, "full/pbar_p_at_rest_pion_multiplicity")?.rows {
            sum += row.number("percent")? * row.number("n_pions")?;
            events += row.number("percent")?;
        }
    } else {
        let file = CsvFile::read(folder, "full/evaluated_pbar_at_rest_channels")?;

        for row in file
            .rows
            .iter()
            .filter(|row| row.text("initial") == "pbar p")
        {
            // K* counts as the kaon that it decays to, and an antikaon has "bar" or "-" in its name.
            let is_it = |name: &&str| name.starts_with(species) && !name.contains(['-', 'b']);

            sum +=
                row.number("percent")? * row.text("final").split(' ').filter(is_it).count() as f64;
            events += row.number("percent")?;
        }
    }

    let point = DataPoint {
        sqrt_s: AT_REST,
        value: sum / events,
        error: 0.0,
    };
    Ok((sum > 0.0).then_some(point).into_iter().collect())
}
