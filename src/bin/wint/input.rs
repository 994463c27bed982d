//! Reads the files named on the command line.

use std::fs::File;
use std::io;
use std::path::Path;

use wint::limits;

use crate::Result;

/// The bytes of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let bytes = if path == Path::new("-") {
        limits::read(io::stdin())
    } else {
        File::open(path).and_then(limits::read)
    };
    bytes.map_err(|error| format!("cannot read {}: {error}", path.display()).into())
}
