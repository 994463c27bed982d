//! What a revision of the paper changed, as far as the verdicts show it.

use serde::Serialize;

use super::{Claim, Verdict};

/// The ids of a whole paper's claims, sorted by how their verdicts differ from the built-in paper's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Revision {
    /// They failed, and are now confirmed.
    pub fixed: Vec<String>,
    /// They fail, and did not, or not as badly.
    pub broken: Vec<String>,
    /// They failed, and still do.
    pub standing: Vec<String>,
    /// They are undecided, so a person must read them.
    pub to_read: Vec<String>,
}

impl Revision {
    pub(super) fn between(paper: &[Claim], revised: &[Claim]) -> Self {
        let failed = Vec::from_iter(paper.iter().filter(|claim| claim.fails()));
        let mut revision = Self::default();
        for claim in revised {
            let before = failed.iter().find(|before| before.id == claim.id);
            let list = match (before.map(|before| before.verdict), claim.verdict) {
                (_, Verdict::Undecided) => &mut revision.to_read,
                (Some(_), Verdict::Confirmed) => &mut revision.fixed,
                _ if !claim.fails() => continue,
                (Some(before), now) if now <= before => &mut revision.standing,
                _ => &mut revision.broken,
            };
            list.push(claim.id.clone());
        }
        revision
    }
}
