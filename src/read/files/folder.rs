//! A folder on disk or an archive in memory, which no path leads out of.

use std::borrow::Cow;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::archive::Archive;
use crate::text::printable;
use crate::{Error, Result, limits};

/// The most files and folders within one that is given.
const MOST_ENTRIES: usize = 100_000;

/// The most characters of a path within it that a report shows, since each claim repeats them.
const LONGEST_SHOWN: usize = 120;

pub(super) struct Folder {
    /// As the user wrote it.
    name: PathBuf,
    content: Content,
}

enum Content {
    /// With every link in its path resolved.
    Disk(PathBuf),
    Archive(Archive),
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
    #[error("is encrypted, or packed by another method than deflate")]
    Packed,
    #[error("is larger than the limit of {} MiB", limits::FILE_BYTES >> 20)]
    TooLarge,
    #[error("is not text")]
    NotText,
    #[error("cannot be read: {0}")]
    Failed(io::ErrorKind),
}

pub(super) type Refusable<T> = std::result::Result<T, Refusal>;

pub(super) fn read(path: &Path) -> io::Result<Vec<u8>> {
    limits::read(fs::File::open(path)?)
}

pub(super) fn check_count(entries: usize) -> Result<()> {
    if entries > MOST_ENTRIES {
        return Err(Error::TooLarge(format!(
            "a folder or an archive may hold at most {MOST_ENTRIES} files"
        )));
    }
    Ok(())
}

/// Whether a path starts at a root, a drive or a home, on any system.
pub(super) fn is_absolute(path: &str) -> bool {
    path.starts_with(['/', '\\', '~']) || path.get(1..2) == Some(":")
}

/// The path without `.` and `..`, unless it leaves the folder.
pub(super) fn within(path: &str) -> Option<String> {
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

    pub fn in_archive(name: &str, archive: Archive) -> Self {
        Self {
            name: name.into(),
            content: Content::Archive(archive),
        }
    }

    /// What a report calls one of its files.
    pub fn name_of(&self, path: &str) -> String {
        let path = match path.char_indices().nth_back(LONGEST_SHOWN) {
            Some((at, last_cut)) => format!("…{}", &path[at + last_cut.len_utf8()..]),
            None => path.trim_start_matches('/').into(),
        };
        self.name.join(path).to_string_lossy().into()
    }

    /// Its files at any depth, in order, without hidden ones. A link to a folder is not entered.
    pub fn paths(&self) -> Result<Vec<String>> {
        let is_hidden = |part: &str| part.starts_with('.') && part != "..";
        let root = match &self.content {
            Content::Disk(root) => root,
            Content::Archive(archive) => {
                let is_shown = |path: &&String| !path.split('/').any(is_hidden);
                return Ok(archive.entries.keys().filter(is_shown).cloned().collect());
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
                check_count(count)?;
                if is_hidden(&name) {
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
            Content::Archive(archive) => archive.entries.contains_key(&path),
            Content::Disk(root) => (root.join(&path).canonicalize())
                .is_ok_and(|real| real.starts_with(root) && !real.is_dir()),
        })
    }

    /// What is the same for a file, by whichever plain path it is reached.
    pub fn identity(&self, path: &str) -> Refusable<PathBuf> {
        match &self.content {
            Content::Archive(_) => Ok(self.name.join(path)),
            Content::Disk(root) => match root.join(path).canonicalize() {
                Ok(real) if real.starts_with(root) => Ok(real),
                Ok(_) => Err(Refusal::Outside),
                Err(_) => Err(Refusal::Missing),
            },
        }
    }

    /// A file's plain path, its identity and its bytes.
    pub fn open(&self, path: &str) -> Refusable<(String, PathBuf, Cow<'_, [u8]>)> {
        let path = within(path).ok_or(Refusal::Outside)?;
        let identity = self.identity(&path)?;
        let failed = |error: io::Error| Refusal::Failed(error.kind());
        let bytes: Cow<[u8]> = match &self.content {
            Content::Archive(archive) => archive.get(&path)?.into(),
            Content::Disk(_) => match identity.metadata().map_err(failed)? {
                kind if kind.is_dir() => return Err(Refusal::Missing),
                // Opening a pipe would wait for ever.
                kind if !kind.is_file() => return Err(Refusal::Special),
                kind if kind.len() > limits::FILE_BYTES as u64 => return Err(Refusal::TooLarge),
                _ => read(&identity).map_err(failed)?.into(),
            },
        };
        if bytes.len() > limits::FILE_BYTES {
            return Err(Refusal::TooLarge);
        }
        Ok((path, identity, bytes))
    }
}
