//! What the paper prints, as data, and the readers of reviewers' files.

mod cell;
mod printed;
mod read;
mod tables;

pub(crate) use cell::{Cell, Quantity};
pub(crate) use printed::Printed;
pub(crate) use read::{Reading, read};
pub(crate) use tables::{cells, formats, printed};
