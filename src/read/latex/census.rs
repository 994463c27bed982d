//! Names every row that no table took, and every file that was not brought in.
//!
//! It knows nothing of tables, and so it is a check on their reader.

use super::cursor::{Cursor, Token};
use super::inclusion::{Inclusion, file_of};
use super::macros::Definition;
use super::{Document, is_among};
use crate::error::quoted;
use crate::read::Reading;
use crate::read::equations::is_displayed;

/// `taken` has the offset of each `&` that parts the cells of a table which is read or named.
pub(super) fn check(document: &Document, mut taken: Vec<u32>, reading: &mut Reading) {
    taken.sort_unstable();
    let mut taken = taken.into_iter().map(|at| at as usize).peekable();
    let mut cursor = Cursor::new(document.text());
    let (mut environments, mut mathematics) = (Vec::<&str>::new(), 0usize);
    // Whether the rows here have been named.
    let mut is_named = false;
    while let (at, Some(token)) = cursor.next_of(b"&\n") {
        let origin = || document.origin(at..at);
        match token {
            Token::Character('&') => {
                while taken.next_if(|&other| other < at).is_some() {}
                if taken.peek() != Some(&at) && mathematics == 0 && !is_named {
                    let what = match environments.last().filter(|&&name| name != "document") {
                        Some(name) => format!("the rows in the environment {}", quoted(name)),
                        None => "the rows that start here".into(),
                    };
                    let what = what + " are in no table that can be read";
                    reading.not_checked(&origin(), &what, true);
                    is_named = true;
                }
            }
            // No formula goes on past a blank line, so one that is left open hides little.
            Token::Character(_) if cursor.rest.trim_start_matches(' ').starts_with('\n') => {
                (mathematics, is_named) = (0, false);
            }
            Token::Character(_) => {}
            Token::Command("[") => mathematics += 1,
            Token::Command("]") => mathematics = mathematics.saturating_sub(1),
            Token::Command("begin") => {
                let name = cursor.environment().unwrap_or("");
                mathematics += usize::from(is_mathematics(name));
                environments.push(name);
                is_named = false;
            }
            Token::Command("end") => {
                let name = cursor.environment().unwrap_or("");
                mathematics = mathematics.saturating_sub(is_mathematics(name).into());
                environments.pop();
                is_named = false;
            }
            // As in natbib's `[sort&compress]`.
            Token::Command("usepackage" | "RequirePackage" | "documentclass") => {
                cursor.skip_to(b"]{\\");
            }
            Token::Command(name) if Definition::take(name, &mut cursor).is_some() => {}
            Token::Command(name) if cursor.skip_key_of(name) => {}
            Token::Command(name) => {
                if let Some(file) = file_of(name, cursor) {
                    let advice = match Inclusion::is_started_by(name) && !file.contains('\\') {
                        true => "; give the document by its path",
                        false => "",
                    };
                    let what = format!("\\{name} of {} is not followed{advice}", quoted(file));
                    reading.not_checked(&origin(), &what, name != "includegraphics");
                }
            }
        }
    }
}

pub(super) fn is_mathematics(environment: &str) -> bool {
    const NAMES: &str =
        "math aligned alignedat split gathered IEEEeqnarraybox array subarray tikzcd";
    let name = environment.trim_end_matches('*');
    is_displayed(name)
        || is_among(NAMES, name)
        || name.ends_with("matrix")
        || name.ends_with("cases")
}
