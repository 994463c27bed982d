//! What the paper prints, as data.

mod cell;
mod equations;
mod outline;
mod printed;
mod sentences;
mod tables;

pub(crate) use crate::document::Origin;
pub(crate) use cell::Cell;
pub use cell::Quantity;
pub use equations::Equation;
pub(crate) use equations::{Check, Display, EQUATIONS, Fault, Form, displays, equation, symbols};
pub(crate) use outline::{Fingerprint, Genre, outline};
pub(crate) use printed::Printed;
pub(crate) use sentences::{
    Change, DEFINITIONS, Figure, Prose, Sentence, Signature, Status, Value, is_caption, prose,
    scope_of, sentence, signature, signatures,
};
pub(crate) use tables::{cells, formats, printed};
