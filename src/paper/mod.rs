//! What the paper prints, as data.

mod cell;
mod equations;
mod origin;
mod printed;
mod sentences;
mod tables;

pub(crate) use cell::{Cell, Quantity};
pub(crate) use equations::{Display, EQUATIONS, displays};
pub(crate) use origin::{Origin, SourceFile};
pub(crate) use printed::Printed;
pub(crate) use sentences::{
    Figure, Prose, Sentence, Signature, Value, is_caption, prose, scope_of, sentence, signatures,
};
pub(crate) use tables::{cells, formats, printed};
