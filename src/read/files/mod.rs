//! The user's files: those that are given, and those that they bring in.
//!
//! They may be a stranger's. Nothing is read outside the folder or the archive that was given, and
//! nothing is written.

mod archive;
mod folder;
mod readme;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::hints::has_any;
use super::{Gap, Reading};
use crate::document::SourceFile;
use crate::{Error, Result, limits, pdf, tex, text};
use archive::{Unpacked, Unpacker};
use folder::{Folder, Refusable, Refusal};
use readme::Readme;

/// The most times that a file may be asked for.
const MOST_INCLUSIONS: usize = 10_000;

const LATEX: [&str; 2] = ["tex", "ltx"];

/// The endings of the files in a folder that may hold tables.
const READ: [&str; 6] = ["tex", "ltx", "csv", "tsv", "md", "markdown"];
const NAMED: [&str; 5] = ["xlsx", "xls", "ods", "docx", "zip"];

pub(super) struct File {
    /// Empty for a PDF.
    pub source: Arc<SourceFile>,
    pub pdf: Option<Vec<u8>>,
    /// The same by whichever name it is reached.
    pub identity: PathBuf,
    /// Whether it was only found in a folder or an archive, and so may be anything.
    pub is_found: bool,
    folder: Option<Rc<Folder>>,
    /// Within that folder.
    path: String,
}

impl File {
    /// The start of its path, with the last slash.
    pub fn parent(&self) -> &str {
        &self.path[..self.path.rfind('/').map_or(0, |at| at + 1)]
    }

    pub fn has_ending(&self, endings: &[&str]) -> bool {
        has_ending(&self.path, endings)
    }

    pub fn is_latex(&self) -> bool {
        has_ending(&self.path, &LATEX)
    }

    /// Of several documents in a folder, the paper is likely the least in this. Drafts lie deeper
    /// or are named so, and latexdiff marks its copy.
    pub fn rank(&self) -> (bool, usize, bool) {
        if !self.is_found {
            return Default::default();
        }
        let is_draft = has_any(&self.path, "draft old backup diff")
            || self.source.text.contains("%DIF PREAMBLE");
        let is_main = self.path[self.parent().len()..] == *"main.tex";
        (is_draft, self.path.matches('/').count(), !is_main)
    }

    pub fn shares_folder_with(&self, other: &Self) -> bool {
        matches!((&self.folder, &other.folder), (Some(one), Some(other)) if Rc::ptr_eq(one, other))
    }
}

fn has_ending(path: &str, endings: &[&str]) -> bool {
    let ending = path.rsplit_once('.').map_or("", |(_, ending)| ending);
    endings.iter().any(|each| each.eq_ignore_ascii_case(ending))
}

/// Opens files, and holds them all to one limit.
#[derive(Default)]
pub(super) struct Files {
    unpacker: Unpacker,
    /// The bytes of the files that were given or found.
    loaded: usize,
    /// The bytes that were read, as often as they were included.
    read: usize,
    inclusions: usize,
    seen: HashSet<PathBuf>,
    /// The identity and the name of each file that a `00README` sets aside, and why.
    set_aside: Vec<(Option<PathBuf>, String, &'static str)>,
}

impl Files {
    /// The file at a path, or those of a folder or an archive.
    pub fn given(&mut self, path: &Path, reading: &mut Reading) -> Result<Vec<File>> {
        let name = path.to_string_lossy();
        let failed =
            |error| Error::Unreadable(text::printable(&format!("cannot read {name}: {error}")));
        if path.is_dir() {
            return self.found(Folder::on_disk(path).map_err(failed)?, reading);
        }
        let bytes = folder::read(path).map_err(failed)?;
        let mut files = self.bytes(&name, &bytes, reading)?;
        // A pipe has no folder.
        if let [file] = &mut files[..]
            && !file.is_found
            && path.is_file()
        {
            let folder = Folder::on_disk(path.parent().unwrap_or(path)).map_err(failed)?;
            file.folder = Some(Rc::new(folder));
            file.path = path.file_name().unwrap_or_default().display().to_string();
            file.identity = path.canonicalize().map_err(failed)?;
        }
        Ok(files)
    }

    /// The file that these bytes are, or those that they unpack to.
    pub fn bytes(&mut self, name: &str, bytes: &[u8], reading: &mut Reading) -> Result<Vec<File>> {
        let file = match self.unpacker.unpack(bytes) {
            Ok(Unpacked::Archive(archive)) => {
                return self.found(Folder::in_archive(name, archive), reading);
            }
            Ok(Unpacked::File(bytes)) => self.lone_file(name, &bytes),
            Err(error) => Err(error),
        };
        match file {
            Ok(file) => Ok(vec![file]),
            Err(error) => reading.refuse(name, error, false).map(|()| Vec::new()),
        }
    }

    fn lone_file(&mut self, name: &str, bytes: &[u8]) -> Result<File> {
        text::check_size(bytes)?;
        charge(&mut self.loaded, bytes.len())?;
        let (text, pdf) = match pdf::is_pdf(bytes) {
            true => (String::new(), Some(bytes.to_vec())),
            false => (decode(bytes)?, None),
        };
        Ok(File {
            source: SourceFile::new(name, text),
            pdf,
            identity: name.into(),
            is_found: false,
            folder: None,
            path: String::new(),
        })
    }

    fn found(&mut self, folder: Folder, reading: &mut Reading) -> Result<Vec<File>> {
        reading.names_files = true;
        let (folder, mut files) = (Rc::new(folder), Vec::new());
        let paths = folder.paths()?;
        let readme = self.readme(&folder, &paths)?;
        // Beside a source, a PDF is one of its figures or what it prints.
        let has_source = paths.iter().any(|path| has_ending(path, &LATEX));
        for path in paths {
            let name = folder.name_of(&path);
            let mut skip = |what: &str| reading.skip_file(&name, what, Gap::Numbers);
            if has_ending(&path, &["pdf"]) && !has_source {
                skip("a PDF is read only if it is given by its own path");
            } else if has_ending(&path, &NAMED) {
                skip("a file of this kind is not read");
            } else if !has_ending(&path, &READ) {
                continue;
            } else if let Some(why) = readme.objection(&path) {
                let identity = folder.identity(&path).ok();
                self.set_aside.push((identity, name, why));
            } else {
                match open(&folder, &path, &mut self.loaded)? {
                    Ok(file) => files.push(file),
                    Err(refusal) => skip(&format!("the file {refusal}")),
                }
            }
        }
        Ok(files)
    }

    /// The `00README` that is nearest to the root. Beside an older one, JSON prevails.
    fn readme(&mut self, folder: &Rc<Folder>, paths: &[String]) -> Result<Readme> {
        let all = paths.iter().rev().filter(|path| readme::is_one(path));
        if let Some(path) = all.min_by_key(|path| path.matches('/').count())
            && let Ok(file) = open(folder, path, &mut self.loaded)?
        {
            return Ok(Readme::new(file.parent(), &file.source.text, paths));
        }
        Ok(Readme::default())
    }

    /// Names the files that were set aside, and that no document has included after all.
    pub fn name_the_unread(&self, reading: &mut Reading) {
        for (identity, name, why) in &self.set_aside {
            if identity.as_ref().is_none_or(|own| !self.seen.contains(own)) {
                reading.skip_file(name, why, Gap::Numbers);
            }
        }
    }

    /// Counts a file that is read for its own sake, unless it has been read.
    pub fn is_new(&mut self, file: &File) -> Result<bool> {
        let is_new = self.seen.insert(file.identity.clone());
        if is_new {
            // Decoding can make a text longer, and that must not count against it.
            charge(&mut self.read, file.source.text.chars().count())?;
        }
        Ok(is_new)
    }

    pub fn has_included(&self) -> bool {
        self.seen.len() > 1
    }

    /// The files that a document can bring in. Standard input has none.
    pub fn around<'a>(&'a mut self, main: &'a File) -> Option<Around<'a>> {
        Some(Around {
            folder: main.folder.as_ref()?,
            home: main.parent(),
            files: self,
        })
    }
}

pub(super) struct Around<'a> {
    files: &'a mut Files,
    folder: &'a Rc<Folder>,
    /// Where the main file stands in it.
    home: &'a str,
}

impl Around<'_> {
    /// The start and the whole of each path that a name may mean, in TeX's order.
    ///
    /// A submission may also be compiled from its root, wherever its main file is.
    fn paths(&self, name: &str, start: Option<&str>) -> Vec<(String, String)> {
        let starts = start.into_iter().chain([self.home, ""]);
        let paths =
            |start: &str| [".tex", ""].map(|ending| (start.into(), [start, name, ending].concat()));
        starts.flat_map(paths).collect()
    }
}

impl tex::Folder for Around<'_> {
    fn open(&mut self, name: &str, start: Option<&str>) -> Result<tex::Opened> {
        self.files.inclusions += 1;
        if self.files.inclusions > MOST_INCLUSIONS {
            return Err(Error::TooLarge(format!(
                "files are included more often than the limit of {MOST_INCLUSIONS} times"
            )));
        }
        if folder::is_absolute(name) {
            return Ok(Err(Refusal::Outside.to_string()));
        }
        for (start, path) in self.paths(name, start) {
            match open(self.folder, &path, &mut self.files.read)? {
                Ok(file) => {
                    self.files.seen.insert(file.identity);
                    return Ok(Ok((file.source, start)));
                }
                Err(Refusal::Missing) => {}
                Err(Refusal::Outside) if start != self.home && start.is_empty() => {}
                Err(refusal) => return Ok(Err(refusal.to_string())),
            }
        }
        Ok(Err(Refusal::Missing.to_string()))
    }

    fn has(&mut self, name: &str, start: Option<&str>) -> bool {
        let paths = self.paths(name, start);
        paths.iter().any(|(_, path)| self.folder.has(path))
    }
}

/// A file of a folder, whose size is charged to the total.
fn open(folder: &Rc<Folder>, path: &str, total: &mut usize) -> Result<Refusable<File>> {
    let (path, identity, bytes) = match folder.open(path) {
        Ok(opened) => opened,
        Err(refusal) => return Ok(Err(refusal)),
    };
    charge(total, bytes.len())?;
    let file = decode(&bytes).map(|text| File {
        source: SourceFile::new(&folder.name_of(&path), text),
        pdf: None,
        identity,
        is_found: true,
        folder: Some(Rc::clone(folder)),
        path,
    });
    Ok(file.or(Err(Refusal::NotText)))
}

fn charge(total: &mut usize, bytes: usize) -> Result<()> {
    *total += bytes;
    if *total > limits::FILE_BYTES {
        return Err(Error::TooLarge(format!(
            "with all that is included or unpacked, the input is larger than the limit of {} MiB",
            limits::FILE_BYTES >> 20
        )));
    }
    Ok(())
}

fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
        let advice = "the file is an .xls workbook or the like; save the sheet as CSV";
        return Err(Error::Unreadable(advice.into()));
    }
    text::decode(bytes)
}
