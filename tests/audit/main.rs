//! The audit of the paper and of users' files.

mod chains;
mod changes;
#[path = "../common/mod.rs"]
mod common;
mod csv;
mod displays;
mod equations;
mod expansion;
mod fairness;
mod fixtures;
mod forms;
mod latex;
mod layers;
mod paper;
mod pdf;
mod pdflatex;
mod planted;
mod report;
mod revisions;
mod submission;
