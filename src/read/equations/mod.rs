//! Finds the paper's equations among the displayed formulas of a user's file.

const DISPLAYS: &str = "equation displaymath align alignat xalignat xxalignat flalign gather \
    multline eqnarray IEEEeqnarray empheq dmath";

/// Whether an environment of this name holds displayed formulas.
pub(crate) fn is_displayed(environment: &str) -> bool {
    let name = environment.trim_end_matches('*');
    DISPLAYS.split(' ').any(|each| each == name)
}
