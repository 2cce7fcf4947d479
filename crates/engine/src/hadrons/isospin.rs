//! Isospin weights. Every argument is twice the quantum number, so that all are whole.

/// The squared Clebsch-Gordan coefficient ⟨j₁ m₁ j₂ m₂ | j m⟩², with m = m₁ + m₂.
///
/// By Racah's formula (1942),
///
/// ```text
/// ⟨…⟩² = (2j + 1) · Δ · (j ± m)! (j₁ ± m₁)! (j₂ ± m₂)! · (Σ_k (−1)^k / D_k)²
///    Δ = (j + j₁ − j₂)! (j − j₁ + j₂)! (j₁ + j₂ − j)! / (j₁ + j₂ + j + 1)!
///  D_k = k! (j₁ + j₂ − j − k)! (j₁ − m₁ − k)! (j₂ + m₂ − k)!
///        · (j − j₂ + m₁ + k)! (j − j₁ − m₂ + k)!
/// ```
///
/// where each ± stands for both factors, and the sum takes every k with no negative argument.
pub fn clebsch_gordan_sq((j1, m1): (i32, i32), (j2, m2): (i32, i32), j: i32) -> f64 {
    let m = m1 + m2;
    let makes_a_triangle = (j1 - j2).abs() <= j && j <= j1 + j2 && (j1 + j2 + j) % 2 == 0;
    if m.abs() > j || !makes_a_triangle {
        return 0.0;
    }

    let mut sum = 0.0;
    for k in (0..=j1 + j2 - j).step_by(2) {
        let terms = [
            k,
            j1 + j2 - j - k,
            j1 - m1 - k,
            j2 + m2 - k,
            j - j2 + m1 + k,
            j - j1 - m2 + k,
        ];
        let sign = if k % 4 == 0 { 1.0 } else { -1.0 };

        if terms.iter().all(|term| *term >= 0) {
            sum += sign / factorials(&terms);
        }
    }

    let triangle =
        factorials(&[j + j1 - j2, j - j1 + j2, j1 + j2 - j]) / factorials(&[j1 + j2 + j + 2]);
    let projections = factorials(&[j + m, j - m, j1 + m1, j1 - m1, j2 + m2, j2 - m2]);

    f64::from(j + 1) * triangle * projections * sum * sum
}

/// The product of the factorials of half of each number.
fn factorials(twice: &[i32]) -> f64 {
    twice
        .iter()
        .flat_map(|n| 1..=n / 2)
        .map(f64::from)
        .product()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn textbook_values() {
        let cases = [
            ((1, 1), (2, 0), 3, 2.0 / 3.0),  // Δ⁺ → p π⁰
            ((1, -1), (2, 2), 1, 2.0 / 3.0), // N*⁺ → n π⁺
            ((2, 0), (2, 0), 2, 0.0),        // no ρ⁰ → π⁰ π⁰
            ((2, 0), (2, 0), 0, 1.0 / 3.0),  // σ → π⁰ π⁰
            ((1, -1), (3, 3), 2, 0.75),      // pp → n Δ⁺⁺
            ((3, 1), (2, 0), 3, 1.0 / 15.0), // Δ*⁺ → Δ⁺ π⁰
            ((3, 1), (3, 1), 2, 0.4),        // pp → Δ⁺ Δ⁺
        ];

        for (a, b, total, expected) in cases {
            let found = clebsch_gordan_sq(a, b, total);
            assert!((found - expected).abs() < 1e-14, "{a:?} {b:?}");
        }
    }
}
