//! Cuts a curve at the frame of its plot.

type Point = (f64, f64);

/// The pieces of the line through `points` that lie within these ends of x and of y.
pub fn clipped(points: &[Point], frame: [[f64; 2]; 2]) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();

    for [from, to] in points
        .windows(2)
        .filter_map(|pair| segment(pair[0], pair[1], frame))
    {
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&from) => piece.push(to),
            _ => pieces.push(vec![from, to]),
        }
    }
    pieces
}

/// After Liang and Barsky (1984): each axis narrows the shares of the way that are inside.
fn segment(from: Point, to: Point, [across, upward]: [[f64; 2]; 2]) -> Option<[Point; 2]> {
    let (mut enters, mut leaves) = (0f64, 1f64);

    for (start, end, [low, high]) in [(from.0, to.0, across), (from.1, to.1, upward)] {
        if start != end {
            let [a, b] = [low, high].map(|edge| (edge - start) / (end - start));
            enters = enters.max(a.min(b));
            leaves = leaves.min(a.max(b));
        } else if !(low..=high).contains(&start) {
            return None;
        }
    }

    // In this form the two ends come out exactly, so that neighbouring segments join.
    let at = |share: f64| {
        let mix = |start: f64, end: f64| (1.0 - share) * start + share * end;
        (mix(from.0, to.0), mix(from.1, to.1))
    };
    (enters < leaves).then(|| [at(enters), at(leaves)])
}

#[cfg(test)]
mod tests {
    use super::clipped;

    const FRAME: [[f64; 2]; 2] = [[0.0, 4.0], [0.0, 2.0]];

    #[test]
    fn a_line_with_both_ends_outside_keeps_its_middle() {
        assert_eq!(
            clipped(&[(-2.0, -2.0), (6.0, 6.0)], FRAME),
            [[(0.0, 0.0), (2.0, 2.0)]]
        );
    }

    #[test]
    fn a_curve_that_leaves_and_comes_back_is_not_joined() {
        let pieces = clipped(&[(0.0, 0.0), (2.0, 4.0), (4.0, 0.0)], FRAME);
        assert_eq!(pieces, [[(0.0, 0.0), (1.0, 2.0)], [(3.0, 2.0), (4.0, 0.0)]]);
    }
}
