//! Walks through the objects of a PDF, any of which may be missing or of another type.

use std::borrow::Cow;

use lopdf::{Document, Object, ObjectId, Stream};

/// The most numbers of an array that are read. A font has no more codes than this.
const MOST_NUMBERS: usize = 1 << 16;

/// An object, with any reference to it followed.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    pub file: &'a Document,
    pub object: Option<&'a Object>,
}

impl<'a> Node<'a> {
    pub fn at(file: &'a Document, id: ObjectId) -> Self {
        let object = file.get_object(id).ok();
        Self { file, object }
    }

    fn to(self, object: Option<&'a Object>) -> Self {
        let object = object.and_then(|object| Some(self.file.dereference(object).ok()?.1));
        Self { object, ..self }
    }

    /// An entry of a dictionary, or of that of a stream.
    pub fn get(self, key: impl AsRef<[u8]>) -> Self {
        self.to(match self.object {
            Some(Object::Dictionary(own) | Object::Stream(Stream { dict: own, .. })) => {
                own.get(key.as_ref()).ok()
            }
            _ => None,
        })
    }

    pub fn dictionary(self) -> Option<Self> {
        self.object?.as_dict().is_ok().then_some(self)
    }

    pub fn stream(self) -> Option<&'a Stream> {
        self.object?.as_stream().ok()
    }

    /// Empty if it is no name.
    pub fn name(self) -> Cow<'a, str> {
        let name = self.object.and_then(|object| object.as_name().ok());
        String::from_utf8_lossy(name.unwrap_or_default())
    }

    pub fn integer(self) -> Option<i64> {
        self.object?.as_i64().ok()
    }

    pub fn number(self) -> Option<f32> {
        self.object?.as_float().ok()
    }

    pub fn items(self) -> impl Iterator<Item = Self> {
        let items = self.object.and_then(|object| object.as_array().ok());
        items
            .into_iter()
            .flatten()
            .map(move |own| self.to(Some(own)))
    }

    pub fn numbers(self) -> Vec<f32> {
        let items = self.items().take(MOST_NUMBERS);
        items.map(|item| item.number().unwrap_or(0.0)).collect()
    }
}
