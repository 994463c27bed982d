//! arXiv's `00README`, which says which files of a submission make the paper.

use std::collections::HashSet;

use serde_json::Value;

use super::folder::within;
use super::{LATEX, has_ending};

pub(super) fn is_one(path: &str) -> bool {
    let name = path.rsplit('/').next();
    matches!(name, Some("00README" | "00README.XXX" | "00README.json"))
}

#[derive(Default)]
pub(super) struct Readme {
    ignored: HashSet<String>,
    documents: HashSet<String>,
    /// Its own folder, with the last slash.
    home: String,
}

impl Readme {
    /// Reads JSON, or lines such as `draft.tex ignore`. It heeds only the names among the `paths`,
    /// which are in order.
    pub fn new(home: &str, text: &str, paths: &[String]) -> Self {
        let json: Value = serde_json::from_str(text).unwrap_or_default();
        let sources = json["sources"].as_array().into_iter().flatten();
        let listed =
            sources.filter_map(|each| each["filename"].as_str().zip(each["usage"].as_str()));
        let lines = text
            .lines()
            .filter_map(|line| line.trim().rsplit_once([' ', '\t']));
        let mut readme = Self {
            home: home.into(),
            ..Self::default()
        };
        for (name, usage) in listed.chain(lines) {
            let path = within(&[home, name.trim()].concat());
            let path = path.filter(|path| paths.binary_search(path).is_ok());
            match usage {
                "ignore" => readme.ignored.extend(path),
                "toplevel" | "toplevelfile" => readme
                    .documents
                    .extend(path.filter(|path| has_ending(path, &LATEX))),
                _ => {}
            }
        }
        readme
    }

    /// Why a file is no part of the paper, unless a document includes it.
    pub fn objection(&self, path: &str) -> Option<&'static str> {
        if self.ignored.contains(path) {
            return Some("00README says to ignore this file, so it is not read");
        }
        let is_governed = !self.documents.is_empty() && path.starts_with(&self.home);
        (is_governed && has_ending(path, &LATEX) && !self.documents.contains(path))
            .then_some("no document that 00README names includes this file, so it is not read")
    }
}
