//! Opens a PDF within the limits of an audit.

use std::cell::Cell;

use lopdf::{LoadOptions, Object, ObjectId, Stream};

use crate::document::Budget;
use crate::{Error, Result};

/// The most bytes that one stream may unpack to.
const LONGEST_STREAM: usize = 8 << 20;

/// The most words outside streams, and the most bytes that the streams of objects may unpack to
/// together. In memory an object takes some 120 bytes.
const MOST_WORDS: usize = 3_000_000;
const BYTES_OF_OBJECTS: usize = 6 << 20;

thread_local! {
    /// What is left of [`BYTES_OF_OBJECTS`], or None once that is passed. The library's hook is a
    /// plain function, which has nowhere else to keep it.
    static ROOM: Cell<Option<usize>> = const { Cell::new(None) };
}

pub(super) fn damaged(why: impl std::fmt::Display) -> Error {
    let why = crate::error::quoted(&why.to_string());
    Error::Unreadable(format!("the file is a PDF, but is damaged: {why}"))
}

fn too_large() -> Error {
    Error::TooLarge(format!(
        "the PDF unpacks to more than the limit of {} MiB for a stream, or has too many objects",
        LONGEST_STREAM >> 20
    ))
}

pub(super) fn load(bytes: &[u8], budget: &mut Budget) -> Result<lopdf::Document> {
    let words = words_outside_streams(bytes);
    if words > MOST_WORDS {
        return Err(too_large());
    }
    ROOM.set(Some(BYTES_OF_OBJECTS));
    let options = LoadOptions {
        filter: Some(unpack_objects),
        max_decompressed_size: Some(LONGEST_STREAM),
        ..LoadOptions::default()
    };
    let file = lopdf::Document::load_mem_with_options(bytes, options);
    spend(
        budget,
        words + BYTES_OF_OBJECTS - ROOM.get().ok_or_else(too_large)?,
    )?;
    let needs_password =
        || Error::Unreadable("the PDF needs a password; save a copy without one".into());
    match file {
        Ok(file) if file.is_encrypted() => Err(needs_password()),
        Ok(file) if file.page_iter().next().is_none() => Err(damaged("it has no page")),
        Ok(file) => Ok(file),
        Err(lopdf::Error::InvalidPassword | lopdf::Error::Decryption(_)) => Err(needs_password()),
        Err(error) => Err(damaged(error)),
    }
}

pub(super) fn spend(budget: &mut Budget, steps: usize) -> Result<()> {
    budget.add_steps(steps, || "reading the PDF".into())
}

/// The content of a stream, unpacked.
pub(super) fn content(stream: &Stream, budget: &mut Budget) -> Result<Vec<u8>> {
    let bytes = stream
        .get_plain_content_with_limit(LONGEST_STREAM)
        .map_err(|error| match error {
            lopdf::Error::Decompress(lopdf::DecompressError::MemoryLimitExceeded { .. }) => {
                too_large()
            }
            error => damaged(error),
        })?;
    spend(budget, 100 + stream.content.len() / 8 + bytes.len()).map(|()| bytes)
}

/// Holds all the streams of objects to one limit. The library would hold each to its own.
fn unpack_objects(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    let room = ROOM.get()?;
    if let Object::Stream(stream) = object
        && stream.dict.has_type(b"ObjStm")
    {
        let size = match stream.get_plain_content_with_limit(room) {
            Err(lopdf::Error::Decompress(lopdf::DecompressError::MemoryLimitExceeded {
                ..
            })) => usize::MAX,
            unpacked => unpacked.map_or(0, |bytes| bytes.len()),
        };
        ROOM.set(room.checked_sub(size));
        ROOM.get()?;
    }
    Some((id, object.clone()))
}

fn words_outside_streams(bytes: &[u8]) -> usize {
    let (mut count, mut is_in_stream) = (0, false);
    for word in bytes.split(|byte| byte.is_ascii_whitespace() || b"/[<(".contains(byte)) {
        if word.ends_with(b"stream") {
            is_in_stream = !word.ends_with(b"endstream");
        }
        is_in_stream &= word != b"obj";
        count += usize::from(!is_in_stream);
    }
    count
}
