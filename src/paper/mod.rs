//! What the paper prints, as data.

mod cell;
mod equations;
mod origin;
mod printed;
mod sentences;
mod tables;

pub(crate) use cell::Cell;
pub use cell::Quantity;
pub use equations::Equation;
pub(crate) use equations::{Check, Display, EQUATIONS, Fault, Form, displays, equation, symbols};
pub(crate) use origin::{Origin, SourceFile};
pub(crate) use printed::Printed;
pub(crate) use sentences::{
    Figure, Prose, Sentence, Signature, Value, is_caption, prose, scope_of, sentence, signatures,
};
pub(crate) use tables::{cells, formats, printed};
