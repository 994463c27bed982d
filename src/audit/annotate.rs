//! The reviewer's copy of a PDF.

use super::{Report, Verdict};
use crate::pdf::{self, Comment};
use crate::{Error, Result};

/// A copy of the PDF that was audited, with a highlight and a comment on each claim that does not
/// hold: red if it is refuted, and yellow if it needs a condition.
///
/// # Errors
/// If the bytes are no PDF, or not the one of the report.
pub fn annotate(pdf: &[u8], report: &Report) -> Result<Vec<u8>> {
    if !pdf::is_pdf(pdf) {
        return Err(Error::Invalid("only a PDF can be annotated".into()));
    }
    let mut comments = Vec::new();
    for claim in report.claims.iter().filter(|claim| claim.fails()) {
        let Some(excerpt) = &claim.excerpt else {
            continue;
        };
        let finding = report
            .findings
            .iter()
            .find(|each| Some(each.id) == claim.finding);
        let correction = match excerpt.advice.as_str() {
            "" => finding.map_or("", |finding| &finding.correction),
            own => own,
        };
        let parts = [
            ("Printed: ", &*claim.printed),
            ("Computed: ", &claim.computed),
            ("", &claim.note),
            ("Correction: ", correction),
        ];
        let parts = parts.into_iter().filter(|(_, text)| !text.is_empty());
        let text = Vec::from_iter(parts.map(|(label, text)| [label, text].concat())).join("\n");
        comments.extend(excerpt.areas.iter().map(|areas| Comment {
            areas,
            title: format!("wint: {} [{}]", claim.verdict, claim.id),
            text: text.clone(),
            colour: if claim.verdict == Verdict::Refuted {
                [1.0, 0.55, 0.55]
            } else {
                [1.0, 0.93, 0.4]
            },
        }));
    }
    pdf::annotate(pdf, &comments)
}
