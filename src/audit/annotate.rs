//! The reviewer's copy of a PDF.

use super::{Claim, FileAudit, Report, Verdict, file};
use crate::pdf::{self, Comment};
use crate::{Error, Result, read};

const RED: [f32; 3] = [1.0, 0.55, 0.55];
const YELLOW: [f32; 3] = [1.0, 0.93, 0.4];

/// Audits a PDF, and makes a copy of it with a highlight and a comment on each claim that does not
/// hold: red if it is refuted, and yellow if it needs a condition. The claims give `name` as their file.
///
/// # Errors
/// If the bytes are no PDF, and as [`file()`](super::file()).
pub fn annotate(name: Option<&str>, pdf: &[u8]) -> Result<(FileAudit, Vec<u8>)> {
    if !pdf::is_pdf(pdf) {
        return Err(Error::Invalid("only a PDF can be annotated".into()));
    }
    let (reading, opened) = read::open_pdf(name, pdf)?;
    let audit = file::audit(reading)?;
    let mut comments = Vec::new();
    for claim in audit.report.claims.iter().filter(|claim| claim.fails()) {
        let places = claim.excerpt.iter().flat_map(|excerpt| &excerpt.areas);
        comments.extend(places.map(|areas| Comment {
            areas,
            title: format!("wint: {} [{}]", claim.verdict, claim.id),
            text: comment(&audit.report, claim),
            colour: match claim.verdict {
                Verdict::Refuted => RED,
                _ => YELLOW,
            },
        }));
    }
    let copy = pdf::annotate(opened, &comments)?;
    Ok((audit, copy))
}

fn comment(report: &Report, claim: &Claim) -> String {
    let parts = [
        ("Printed: ", &*claim.printed),
        ("Computed: ", &claim.computed),
        ("", &claim.note),
        ("Correction: ", report.advice(claim)),
    ];
    let parts = parts.into_iter().filter(|(_, text)| !text.is_empty());
    Vec::from_iter(parts.map(|(label, text)| [label, text].concat())).join("\n")
}
