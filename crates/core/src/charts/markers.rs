//! The labels of interventions on a time axis.

/// Interventions that follow each other within this time, in fm/c, get one mark. Those of a paused run
/// lie 0.001 fm/c apart.
const TOGETHER: f64 = 0.01;

/// Sorts times in fm/c with their labels, and joins those that would be drawn as one line. Otherwise one
/// label would hide the others, and seem to be the cause of all that follows.
pub fn merged_markers(mut markers: Vec<(f64, String)>) -> Vec<(f64, String)> {
    markers.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    let merged = |together: &[(f64, String)]| match together {
        [(_, first), .., (at, _)] => (*at, format!("{first}, and {} more", together.len() - 1)),
        _ => together[0].clone(),
    };
    markers
        .chunk_by(|(a, _), (b, _)| b - a < TOGETHER)
        .map(merged)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_done_in_one_pause_shares_a_mark() {
        let markers = [(9.0, "d"), (5.0, "a"), (5.001, "b"), (5.002, "c")];
        let merged = merged_markers(markers.map(|(at, label)| (at, label.into())).into());

        assert_eq!(merged, [(5.002, "a, and 2 more".into()), (9.0, "d".into())]);
    }
}
