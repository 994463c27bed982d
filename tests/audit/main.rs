//! The audit of the paper and of users' files.

mod chains;
#[path = "../common/mod.rs"]
mod common;
mod csv;
mod displays;
mod equations;
mod fairness;
mod fixtures;
mod forms;
mod latex;
mod paper;
mod pdflatex;
mod planted;
mod report;
mod revisions;
mod submission;
