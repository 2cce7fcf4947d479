//! What a reading can hold.

use std::sync::LazyLock;

use hadronbox_engine::reactions::Model;

/// One value of the box.
pub struct Quantity {
    /// Its name in formulas and in files.
    pub key: String,
    pub unit: &'static str,
    /// In English.
    pub name: String,
}

/// Those of the whole gas, and then the density of each family.
pub fn quantities() -> &'static [Quantity] {
    static ALL: LazyLock<Vec<Quantity>> = LazyLock::new(|| {
        let whole = [
            ("t", "fm/c", "Time"),
            ("V", "fm³", "Volume"),
            ("eps", "GeV/fm³", "Energy density"),
            ("nB", "fm⁻³", "Net baryon density"),
            ("T", "MeV", "Temperature"),
            ("P", "GeV/fm³", "Pressure"),
            ("n", "fm⁻³", "Density of all particles"),
            ("s", "fm⁻³", "Entropy density"),
            ("fugacity", "", "Pion fugacity"),
            ("t_exp", "fm/c", "Expansion time"),
            ("p_beam", "GeV/c", "Beam momentum"),
            ("b_mean", "fm", "Mean impact parameter"),
            ("N_spec", "", "Spectators"),
            ("N_fire", "", "Particles in the fireball"),
            ("e_x", "", "Eccentricity"),
            ("e_p", "", "Anisotropy of the momenta"),
        ];
        let whole = whole.map(|(key, unit, name)| Quantity {
            key: key.into(),
            unit,
            name: name.into(),
        });

        let families = Model::default().physics().families();
        let densities = families.ids().map(|id| Quantity {
            key: density_key(&families[id].key),
            unit: "fm⁻³",
            name: format!("Density of {}", families[id].symbol),
        });
        whole.into_iter().chain(densities).collect()
    });
    &ALL
}

pub(crate) fn density_key(family: &str) -> String {
    format!("n_{family}")
}

impl Quantity {
    /// By its key.
    pub fn named(key: &str) -> Option<&'static Self> {
        quantities().iter().find(|it| it.key == key)
    }

    /// Such as `T (MeV)`.
    pub fn heading(&self) -> String {
        let symbol = if self.key == "eps" { "ε" } else { &self.key };

        match self.unit {
            "" => symbol.into(),
            unit => format!("{symbol} ({unit})"),
        }
    }
}
