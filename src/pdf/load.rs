//! Opens a PDF within the limits of an audit.

use std::cell::Cell;

use lopdf::{DecompressError, LoadOptions, Object, ObjectId, Stream};

use crate::document::Budget;
use crate::{Error, Result};

/// The most bytes that one stream may unpack to.
const LONGEST_STREAM: usize = 8 << 20;

/// The most objects, in the file and in its streams of objects. In memory each takes some 120 bytes.
const MOST_OBJECTS: usize = 2_500_000;

/// The most bytes of operands before one operator. They are all held at once.
const LONGEST_OPERANDS: usize = 1 << 20;

thread_local! {
    /// What is left of [`MOST_OBJECTS`], or None once that is passed. The library's hook is a plain
    /// function, which has nowhere else to keep it.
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

pub(crate) fn load(bytes: &[u8], budget: &mut Budget) -> Result<lopdf::Document> {
    ROOM.set(MOST_OBJECTS.checked_sub(objects_in(bytes, true)));
    ROOM.get().ok_or_else(too_large)?;
    let options = LoadOptions {
        filter: Some(unpack_objects),
        max_decompressed_size: Some(LONGEST_STREAM),
        ..LoadOptions::default()
    };
    let file = lopdf::Document::load_mem_with_options(bytes, options);
    spend(budget, MOST_OBJECTS - ROOM.get().ok_or_else(too_large)?)?;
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
    let bytes = unpacked(stream)?;
    // Even an empty one takes some time, and each packed byte a little.
    spend(budget, 100 + stream.content.len() / 8 + bytes.len()).map(|()| bytes)
}

fn unpacked(stream: &Stream) -> Result<Vec<u8>> {
    let bytes = stream.get_plain_content_with_limit(LONGEST_STREAM);
    bytes.map_err(|error| match error {
        lopdf::Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => too_large(),
        error => damaged(error),
    })
}

/// Holds all the streams of objects to one limit. The library would hold each to its own.
fn unpack_objects(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    let room = ROOM.get()?;
    if let Object::Stream(stream) = object
        && stream.dict.has_type(b"ObjStm")
    {
        let size = match unpacked(stream) {
            Ok(bytes) => bytes.len() / 16 + objects_in(&bytes, false),
            Err(Error::TooLarge(_)) => usize::MAX,
            Err(_) => 0,
        };
        ROOM.set(room.checked_sub(size));
        ROOM.get()?;
    }
    Some((id, object.clone()))
}

/// At least as many as there are. An array or a dictionary starts with room for several.
fn objects_in(bytes: &[u8], has_streams: bool) -> usize {
    let (mut count, mut is_in_stream) = (0, false);
    for word in bytes.split_inclusive(|byte| byte.is_ascii_whitespace() || b"/[<(".contains(byte)) {
        let text = word.trim_ascii_end();
        if has_streams && (text.ends_with(b"stream") || text.ends_with(b"obj")) {
            is_in_stream = text.ends_with(b"stream") && !text.ends_with(b"endstream");
        }
        count += match text.last() {
            _ if is_in_stream => 0,
            Some(b'[' | b'<') => 5,
            Some(_) => 1,
            None => 0,
        };
    }
    count
}

/// Refuses instructions in which the operands of one operator go on and on.
pub(super) fn check_operands(instructions: &[u8]) -> Result<()> {
    let (mut depth, mut last, mut before) = (0usize, 0, b' ');
    let mut bytes = instructions.iter().copied().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' if depth > 0 => drop(bytes.next()),
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b'%' if depth == 0 => drop(bytes.find(|(_, next)| b"\r\n".contains(next))),
            // Each path and each text soon has an operator that starts so. No operand does.
            b'T' | b'Q' | b'S' | b'E' | b'm' | b'l' | b'r'
                if depth == 0 && b" \r\n)]".contains(&before) =>
            {
                last = at
            }
            _ if at - last > LONGEST_OPERANDS => return Err(too_large()),
            _ => {}
        }
        before = byte;
    }
    Ok(())
}
