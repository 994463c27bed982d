//! What the paper prints, as data.

mod cell;
mod change;
mod equations;
mod outline;
mod printed;
mod sentences;
mod tables;

pub(crate) use crate::document::Origin;
pub(crate) use cell::Cell;
pub use cell::Quantity;
pub(crate) use change::Change;
pub use change::Status;
pub use equations::Equation;
pub(crate) use equations::{Check, Display, EQUATIONS, Fault, Form, displays, equation, symbols};
pub(crate) use outline::{Fingerprint, Genre, outline};
pub(crate) use printed::Printed;
pub(crate) use sentences::{
    DEFINITIONS, Figure, Prose, Sentence, Signature, Value, is_caption, prose, scope_of, sentence,
    signature, signatures,
};
pub(crate) use tables::{cells, formats, printed};
