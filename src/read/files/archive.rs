//! Unpacks gzip, tar and zip in memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::Read;
use std::ops::Range;

use flate2::bufread::{DeflateDecoder, GzDecoder};
use rawzip::{CompressionMethod, ZipArchive};

use super::folder::{Refusable, Refusal, check_count, within};
use crate::text::printable;
use crate::{Error, Result, limits};

/// The most bytes in the path of an entry.
const LONGEST_PATH: usize = 1024;

/// A zip archive with one of these is a file of Microsoft Office, or of OpenDocument.
const OFFICE: [&str; 2] = ["[Content_Types].xml", "mimetype"];

/// The entries of an archive, each a part of one buffer.
#[derive(Default)]
pub(super) struct Archive {
    bytes: Vec<u8>,
    pub entries: BTreeMap<String, Refusable<Range<usize>>>,
}

impl Archive {
    pub fn get(&self, path: &str) -> Refusable<&[u8]> {
        let range = self.entries.get(path).ok_or(Refusal::Missing)?;
        Ok(&self.bytes[range.clone()?])
    }

    fn add(&mut self, path: &[u8], entry: Refusable<Range<usize>>) -> Result<()> {
        if path.len() > LONGEST_PATH {
            return Err(Error::TooLarge(format!(
                "a name in an archive may have at most {LONGEST_PATH} bytes"
            )));
        }
        let path = String::from_utf8_lossy(path);
        match within(&path) {
            Some(path) => self.entries.insert(path, entry),
            None => self.entries.insert(path.into(), Err(Refusal::Outside)),
        };
        check_count(self.entries.len())
    }
}

pub(super) enum Unpacked<'a> {
    File(Cow<'a, [u8]>),
    Archive(Archive),
}

/// Holds all the archives of an audit to one limit, before they are unpacked and after.
#[derive(Default)]
pub(super) struct Unpacker {
    packed: usize,
    unpacked: usize,
}

impl Unpacker {
    /// What the bytes hold. Those that are not packed are themselves the file.
    pub fn unpack<'a>(&mut self, bytes: &'a [u8]) -> Result<Unpacked<'a>> {
        let is_zip = bytes.starts_with(b"PK\x03\x04");
        let is_gzip = bytes.starts_with(b"\x1F\x8B");
        if !is_zip && !is_gzip && !is_tar(bytes) {
            return Ok(Unpacked::File(bytes.into()));
        }
        charge(&mut self.packed, bytes.len())?;
        if is_zip {
            return self.unzip(bytes).map(Unpacked::Archive);
        }
        let mut plain = Vec::new();
        if is_gzip {
            // A gzip file is one stream or several. bsdtar pads it with zeros.
            let mut rest = bytes;
            while rest.iter().any(|&byte| byte != 0) {
                self.append(GzDecoder::new(&mut rest), &mut plain)?;
            }
        } else {
            self.append(bytes, &mut plain)?;
        }
        if is_tar(&plain) {
            untar(plain).map(Unpacked::Archive)
        } else {
            Ok(Unpacked::File(plain.into()))
        }
    }

    /// Adds what a source holds to the buffer, and says where.
    fn append(&mut self, source: impl Read, buffer: &mut Vec<u8>) -> Result<Range<usize>> {
        let start = buffer.len();
        let room = limits::ARCHIVE_BYTES.saturating_sub(self.unpacked);
        let outcome = source.take(room as u64 + 1).read_to_end(buffer);
        charge(&mut self.unpacked, buffer.len() - start)?;
        outcome.map(|_| start..buffer.len()).map_err(damaged)
    }

    fn unzip(&mut self, bytes: &[u8]) -> Result<Archive> {
        let zip = ZipArchive::from_slice(bytes).map_err(|_| {
            damaged(
                "its list of files is missing. If it is an .xlsx or .ods workbook, save it as CSV",
            )
        })?;
        let (mut archive, mut unclaimed) = (Archive::default(), bytes.len());
        for header in zip.entries() {
            let header = header.map_err(damaged)?;
            let path = header.file_path();
            if OFFICE.iter().any(|name| name.as_bytes() == path.as_bytes()) {
                return Err(Error::Unreadable(
                    "the file is an .xlsx or .ods workbook, a .docx or the like; save the sheet as CSV".into(),
                ));
            }
            let entry = zip.get_entry(header.wayfinder()).map_err(damaged)?;
            let data = entry.data();
            // Entries that share their data could have it unpacked without end.
            unclaimed =
                (unclaimed.checked_sub(data.len())).ok_or_else(|| damaged("its files overlap"))?;
            let source: Refusable<Box<dyn Read>> = match header.compression_method() {
                _ if header.is_dir() => continue,
                _ if header.mode().is_symlink() => Err(Refusal::Special),
                _ if header.flags().is_encrypted() => Err(Refusal::Packed),
                CompressionMethod::STORE => Ok(Box::new(data)),
                CompressionMethod::DEFLATE => Ok(Box::new(DeflateDecoder::new(data))),
                _ => Err(Refusal::Packed),
            };
            let content = match source {
                Ok(source) => Ok(self.append(entry.verifying_reader(source), &mut archive.bytes)?),
                Err(refusal) => Err(refusal),
            };
            archive.add(path.as_bytes(), content)?;
        }
        Ok(archive)
    }
}

fn is_tar(bytes: &[u8]) -> bool {
    bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0)
}

fn untar(bytes: Vec<u8>) -> Result<Archive> {
    let mut archive = Archive::default();
    for entry in tar::Archive::new(&bytes[..]).entries().map_err(damaged)? {
        let entry = entry.map_err(damaged)?;
        let (kind, start) = (entry.header().entry_type(), entry.raw_file_position());
        let end = start.saturating_add(entry.size());
        let content = match kind {
            _ if kind.is_dir() => continue,
            _ if !kind.is_file() => Err(Refusal::Special),
            _ if end > bytes.len() as u64 => return Err(damaged("it ends within a file")),
            _ => Ok(start as usize..end as usize),
        };
        archive.add(&entry.path_bytes(), content)?;
    }
    Ok(Archive { bytes, ..archive })
}

fn charge(total: &mut usize, bytes: usize) -> Result<()> {
    *total += bytes;
    if *total > limits::ARCHIVE_BYTES {
        return Err(Error::TooLarge(format!(
            "the archives, packed or unpacked, are larger than the limit of {} MiB",
            limits::ARCHIVE_BYTES >> 20
        )));
    }
    Ok(())
}

fn damaged(cause: impl Display) -> Error {
    Error::Unreadable(printable(&format!("the archive is damaged: {cause}")))
}
