//! XML as a stream of tags, without their namespaces.

use std::borrow::Cow;
use std::str::FromStr;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{Error, Result};
use crate::text::quoted;

pub enum Item<'a> {
    Open(Tag<'a>),
    Text(Cow<'a, str>),
    /// With the tag's name.
    Close(String),
}

pub struct Tag<'a>(BytesStart<'a>);

/// A tag that closes itself opens and closes.
pub fn items(text: &str) -> impl Iterator<Item = Result<Item<'_>>> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    std::iter::from_fn(move || {
        loop {
            return Some(Ok(match reader.read_event() {
                Ok(Event::Start(tag)) => Item::Open(Tag(tag)),
                Ok(Event::Text(text)) => Item::Text(text.into_inner()),
                Ok(Event::End(tag)) => Item::Close(tag.local_name().into_inner().into()),
                Ok(Event::Eof) => return None,
                Ok(_) => continue,
                Err(error) => {
                    return Some(Err(Error::new(format!("The XML is cut short or damaged ({error})."))));
                }
            }));
        }
    })
}

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let mut attributes = attributes.with_checks(false).map_while(|found| found.ok());
        attributes
            .find(|found| found.key.local_name().into_inner() == name)?
            .normalized_value(XmlVersion::Implicit1_0)
            .ok()
    }

    /// The `N` numbers of an attribute that has to be there.
    pub fn numbers<T: FromStr, const N: usize>(&self, name: &str) -> Result<[T; N]> {
        let text = self.get(name).unwrap_or_default();
        let numbers: Option<Vec<T>> = text.split_whitespace().map(|word| word.parse().ok()).collect();
        numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| {
            Error::new(format!(
                "The XML is damaged: {} is no value for “{name}” in {}.",
                quoted(&text),
                quoted(self.name())
            ))
        })
    }
}
