//! A cheap upper bound on a pair's cross section, which spares most evaluations of the real one.
//!
//! Whatever the masses, σ ≤ A(s) + B(s)/q with q the momentum in the pair's frame: formation and
//! absorption fall at least as fast as 1/q, and the rest depends on s alone.

const BINS: usize = 192;
/// In GeV².
const BIN: f64 = 1.0 / 16.0;
/// Each bin is scanned in steps of this √s, in GeV. It is no coarser than any table.
const SCAN: f64 = 0.002;
const SAFETY: f64 = 1.03;

/// By bin of s: A in mb, and 4 s B² in mb² GeV⁴.
#[derive(Debug)]
pub struct Envelope([[f32; 2]; BINS]);

impl Envelope {
    /// `parts` gives A and B at some √s.
    pub fn new(parts: impl Fn(f64) -> [f64; 2]) -> Self {
        Self(std::array::from_fn(|bin| {
            let [low, high] = [bin, bin + 1].map(|edge| (edge as f64 * BIN).sqrt());
            let scan = ((low / SCAN) as u32..=(high / SCAN) as u32 + 1).map(|step| parts(f64::from(step) * SCAN));
            let [flat, steep] =
                scan.fold([0.0; 2], |most, each| [f64::max(most[0], each[0]), f64::max(most[1], each[1])]);
            [SAFETY * flat, (2.0 * high * SAFETY * steep).powi(2)].map(|bound| bound as f32)
        }))
    }

    /// False only if the cross section is surely less than `needed`, in mb.
    #[inline(always)]
    pub fn may_reach(&self, needed: f64, s: f64, [a, b]: [f64; 2]) -> bool {
        let Some([flat, steep]) = self.0.get((s * (1.0 / BIN)) as i32 as usize) else { return true };
        let short = (needed - f64::from(*flat)).max(0.0);
        short * short * (s - (a + b) * (a + b)) * (s - (a - b) * (a - b)) <= f64::from(*steep)
    }
}
