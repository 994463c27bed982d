//! What the paper prints, as data.

mod cell;
mod equations;
mod origin;
mod printed;
mod tables;

pub(crate) use cell::{Cell, Quantity};
pub(crate) use equations::{EQUATIONS, PrintedEquation};
pub(crate) use origin::{Origin, SourceFile};
pub(crate) use printed::Printed;
pub(crate) use tables::{cells, formats, printed};
