//! A folder on disk or an archive in memory, which no path leads out of.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;

use crate::text::printable;
use crate::{Error, Result, limits};

/// The most files and folders within one that is given.
const MOST_ENTRIES: usize = 100_000;

pub(super) struct Folder {
    /// As the user wrote it.
    name: PathBuf,
    content: Content,
}

enum Content {
    /// With every link in its path resolved.
    Disk(PathBuf),
    Archive(BTreeMap<String, std::result::Result<Vec<u8>, Refusal>>),
}

/// Why a file was not read.
#[derive(Clone, Debug, thiserror::Error)]
pub(in crate::read) enum Refusal {
    #[error("is missing")]
    Missing,
    #[error("is outside the document's folder, and is not read")]
    Outside,
    #[error("is a link or a special file, and is not read")]
    Special,
    #[error("is not text")]
    NotText,
    #[error("cannot be read: {0}")]
    Failed(io::ErrorKind),
}

/// Stops one byte past the size limit, so that an endless file cannot fill the memory.
fn limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut source = source.take(limits::FILE_BYTES as u64 + 1);
    source.read_to_end(&mut bytes).map(|_| bytes)
}

pub(super) fn read(path: &Path) -> io::Result<Vec<u8>> {
    limited(fs::File::open(path)?)
}

fn damaged(error: io::Error) -> Error {
    Error::Unreadable(printable(&format!("the archive is damaged: {error}")))
}

/// What the bytes unpack to, if they are compressed.
pub(super) fn gunzip(bytes: &[u8]) -> Result<Option<Vec<u8>>> {
    let unpack = || limited(MultiGzDecoder::new(bytes)).map_err(damaged);
    bytes.starts_with(&[0x1F, 0x8B]).then(unpack).transpose()
}

/// Whether a path starts at a root, a drive or a home, on any system.
pub(super) fn is_absolute(path: &str) -> bool {
    path.starts_with(['/', '\\', '~']) || path.get(1..2) == Some(":")
}

/// The path without `.` and `..`, unless it leaves the folder.
fn within(path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    (!is_absolute(path)).then(|| parts.join("/"))
}

impl Folder {
    pub fn on_disk(path: &Path) -> io::Result<Self> {
        Ok(Self {
            name: path.into(),
            content: Content::Disk(Path::new(".").join(path).canonicalize()?),
        })
    }

    /// The folder that the bytes hold, if they are a tar archive.
    pub fn in_archive(name: &str, bytes: &[u8]) -> Result<Option<Self>> {
        if bytes.get(257..262) != Some(b"ustar") || !bytes[..257].contains(&0) {
            return Ok(None);
        }
        let mut files = BTreeMap::new();
        for entry in tar::Archive::new(bytes).entries().map_err(damaged)? {
            let mut entry = entry.map_err(damaged)?;
            let path = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
            let kind = entry.header().entry_type();
            let (path, content) = match within(&path) {
                _ if kind.is_dir() => continue,
                None => (path, Err(Refusal::Outside)),
                Some(path) if !kind.is_file() => (path, Err(Refusal::Special)),
                Some(path) => {
                    let content = limited(&mut entry).map_err(damaged)?;
                    if content.len() as u64 != entry.size() {
                        return Err(damaged(io::ErrorKind::UnexpectedEof.into()));
                    }
                    (path, Ok(content))
                }
            };
            files.insert(path, content);
        }
        Ok(Some(Self {
            name: name.into(),
            content: Content::Archive(files),
        }))
    }

    pub fn is_archive(&self) -> bool {
        matches!(self.content, Content::Archive(_))
    }

    /// What a report calls one of its files.
    pub fn name_of(&self, path: &str) -> String {
        let path = self.name.join(path.trim_start_matches('/'));
        path.to_string_lossy().into()
    }

    /// Its files at any depth, in order, without hidden ones. A link to a folder is not entered.
    pub fn paths(&self) -> Result<Vec<String>> {
        let is_hidden = |part: &str| part.starts_with('.') && part != "..";
        let root = match &self.content {
            Content::Disk(root) => root,
            Content::Archive(files) => {
                let shown = files.keys().filter(|path| !path.split('/').any(is_hidden));
                return Ok(shown.cloned().collect());
            }
        };
        let (mut paths, mut folders, mut count) = (Vec::new(), vec![String::new()], 0);
        while let Some(folder) = folders.pop() {
            let failed = |error| {
                let name = self.name_of(&folder);
                Error::Unreadable(printable(&format!("cannot read {name}: {error}")))
            };
            for entry in fs::read_dir(root.join(&folder)).map_err(failed)? {
                let entry = entry.map_err(failed)?;
                let name = entry.file_name().to_string_lossy().into_owned();
                count += 1;
                if count > MOST_ENTRIES {
                    return Err(Error::TooLarge(format!(
                        "a folder may hold at most {MOST_ENTRIES} files"
                    )));
                } else if is_hidden(&name) {
                    continue;
                } else if entry.file_type().map_err(failed)?.is_dir() {
                    folders.push(format!("{folder}{name}/"));
                } else {
                    paths.push(format!("{folder}{name}"));
                }
            }
        }
        paths.sort();
        Ok(paths)
    }

    /// Whether there is something of this name. It may yet be refused.
    pub fn has(&self, path: &str) -> bool {
        within(path).is_some_and(|path| match &self.content {
            Content::Archive(files) => files.contains_key(&path),
            Content::Disk(root) => (root.join(&path).canonicalize())
                .is_ok_and(|real| real.starts_with(root) && !real.is_dir()),
        })
    }

    /// A file's plain path, its identity, and its bytes up to one past the size limit.
    pub fn open(&self, path: &str) -> std::result::Result<(String, PathBuf, Vec<u8>), Refusal> {
        let path = within(path).ok_or(Refusal::Outside)?;
        let (identity, bytes) = match &self.content {
            Content::Archive(files) => {
                let bytes = files.get(&path).ok_or(Refusal::Missing)?.clone()?;
                (self.name.join(&path), bytes)
            }
            Content::Disk(root) => {
                let real = root.join(&path).canonicalize().or(Err(Refusal::Missing))?;
                match real {
                    _ if !real.starts_with(root) => return Err(Refusal::Outside),
                    _ if real.is_dir() => return Err(Refusal::Missing),
                    // Opening a pipe would wait for ever.
                    _ if !real.is_file() => return Err(Refusal::Special),
                    _ => {}
                }
                let bytes = read(&real).map_err(|error| Refusal::Failed(error.kind()))?;
                (real, bytes)
            }
        };
        Ok((path, identity, bytes))
    }
}
