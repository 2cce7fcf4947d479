//! A cheap upper bound on a pair's cross section, which spares most evaluations of the real one.
//!
//! Each kind of reaction gives a [`Bound`], σ ≤ A(s) + B(s)/q, that holds whatever the masses. Here
//! their sum is tabulated in bins of s. The momentum in the pair's frame is
//!
//! ```text
//! q² = (s − (m_a + m_b)²) (s − (m_a − m_b)²) / 4s
//! ```
//!
//! so σ can reach a needed value only if (needed − A)² · 4s q² ≤ 4s B². That takes no square root.

use crate::reactions::kind::Bound;

const BINS: usize = 192;
/// The width of a bin, in GeV².
const BIN: f64 = 1.0 / 16.0;
/// Each bin is scanned in steps of this √s, in GeV. It is no coarser than any table.
const SCAN: f64 = 0.002;
/// Covers what lies between the scanned points.
const SAFETY: f64 = 1.03;

/// By bin of s: A in mb, and 4s B² in mb² GeV⁴.
pub struct Envelope([[f32; 2]; BINS]);

impl Envelope {
    /// `bound` gives A and B at some √s.
    pub fn new(bound: impl Fn(f64) -> Bound) -> Self {
        Self(std::array::from_fn(|bin| {
            let low = (bin as f64 * BIN).sqrt();
            let high = ((bin + 1) as f64 * BIN).sqrt();

            let mut highest = Bound::default();
            for step in (low / SCAN) as u32..=(high / SCAN) as u32 + 1 {
                let here = bound(f64::from(step) * SCAN);
                highest.flat = highest.flat.max(here.flat);
                highest.steep = highest.steep.max(here.steep);
            }

            let flat = SAFETY * highest.flat;
            let steep = (2.0 * high * SAFETY * highest.steep).powi(2);
            [flat as f32, steep as f32]
        }))
    }

    /// False only if the cross section is surely less than `needed`, in mb.
    #[inline(always)]
    pub fn may_reach(&self, needed: f64, s: f64, [a, b]: [f64; 2]) -> bool {
        // Pairs above the last bin are rare, and all pass.
        let Some([flat, steep]) = self.0.get((s * (1.0 / BIN)) as i32 as usize) else {
            return true;
        };

        let shortfall = (needed - f64::from(*flat)).max(0.0);
        shortfall * shortfall * (s - (a + b) * (a + b)) * (s - (a - b) * (a - b))
            <= f64::from(*steep)
    }
}
