//! The direct sum as a second witness for the IM and TA columns of tables III to VII.

use super::judge::compare;
use super::{Claim, DirectCheck, Report, Verdict};
use crate::Method::{Integration, Triangle};
use crate::direct::Survey;
use crate::interval::Interval;
use crate::paper::{self, Printed, Quantity};
use crate::{Format, Method, formula};

/// Holds the IM and TA cells of the paper's rows against the [direct](crate::direct) sum, and sets
/// [`Report::direct`].
///
/// The sum must give a cell the verdict that it has, and must overlap the closed form. The cell's
/// note then says so; otherwise the cell becomes undecided. No claim is added or removed.
///
/// One pass serves every row: 2^32 intervals for the whole paper. `progress` is told how many have
/// been visited, and of how many.
///
/// ```
/// use wint::audit;
///
/// let mut report = audit::paper();
/// report.claims.retain(|claim| claim.subject.table() == Some("Table III"));
/// audit::confirm_directly(&mut report, |_, _| {});
/// assert_eq!(report.direct.map(|check| (check.confirmed, check.rows)), Some((5, 5)));
/// ```
pub fn confirm_directly(report: &mut Report, progress: impl Fn(u64, u64) + Sync) {
    let cell = |format, method| {
        let mut quantities = report.claims.iter().map(|claim| claim.subject.quantity());
        let index = quantities.position(|each| each == Some(Quantity::Mre(format, method)))?;
        Some((method, index))
    };
    let row = |format| {
        Some((
            format,
            [cell(format, Integration)?, cell(format, Triangle)?],
        ))
    };
    let rows: Vec<_> = paper::formats().filter_map(row).collect();
    let widest = rows.iter().map(|(format, _)| format.m()).max();
    let survey = Survey::up_to(widest.unwrap_or(0), progress);

    let mut confirmed = 0;
    for &(format, cells) in &rows {
        let verdicts = cells.map(|(method, index)| {
            let claim = &mut report.claims[index];
            hold(claim, format, method, &survey.mre(format, method.into()));
            claim.verdict
        });
        confirmed += usize::from(verdicts == [Verdict::Confirmed; 2]);
    }
    report.direct = Some(DirectCheck {
        rows: rows.len(),
        confirmed,
    });
}

fn hold(claim: &mut Claim, format: Format, method: Method, sum: &Interval) {
    let closed_form = formula::enclose_mre(format, method, sum.precision());
    let overlaps = sum.compare(&closed_form).is_none_or(|order| order.is_eq());
    let verdict = Printed::new(&claim.printed)
        .ok()
        .and_then(|printed| compare(&printed, 0, sum));
    let note = match verdict {
        Some(verdict) if overlaps && verdict == claim.verdict => {
            format!("The direct sum over 2^{} intervals agrees.", format.m())
        }
        None if overlaps => "The direct sum is too coarse to judge these digits.".into(),
        _ => {
            (claim.verdict, claim.finding) = (Verdict::Undecided, None);
            "The direct sum and the closed form disagree, which is a fault in wint.".into()
        }
    };
    claim.note = format!("{} {note}", claim.note).trim_start().into();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::audit;

    #[test]
    fn a_sum_that_fits_the_cell_but_misses_the_closed_form_leaves_it_undecided() {
        let (format, method) = (Format::new(8, 0).unwrap(), Method::Integration);
        let sum = Survey::up_to(8, |_, _| {}).mre(format, method.into());
        let mut claim = audit::paper().claim("m8-e0.im").unwrap().clone();
        hold(&mut claim, format, method, &sum);
        assert_eq!(claim.verdict, Verdict::Confirmed);
        hold(
            &mut claim,
            format,
            method,
            &(sum.clone().shifted(-40) + &sum),
        );
        assert_eq!(claim.verdict, Verdict::Undecided);
    }
}
