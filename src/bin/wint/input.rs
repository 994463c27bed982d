//! Reads the files named on the command line.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use wint::limits;

use crate::Result;

/// The bytes of a file, or of standard input for `-`. It stops one byte past the widest limit, which
/// the library then refuses, so an endless file cannot fill the memory.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let read = || -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path)?)
        };
        let mut bytes = Vec::new();
        source
            .take(limits::ARCHIVE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|error| format!("cannot read {}: {error}", path.display()).into())
}
