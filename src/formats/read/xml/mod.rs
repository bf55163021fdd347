//! What GraphML and GEXF share: a walk through the elements of XML. Nothing is ever fetched.

mod entities;

use std::borrow::Cow;

use entities::Entities;
use quick_xml::events::{BytesStart, Event};

use super::labels::{Labelled, line_at};
use crate::formats::coordinates::YAxis;
use crate::formats::document::Remarks;
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::options::check_nesting;

/// What an element holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    /// Nodes and edges may be among its children.
    Structure,
    /// Text that names a vertex.
    Name,
    /// Text that leaves the graph as it is.
    Value,
    Other,
}

/// The meaning that a format gives to elements.
pub(crate) trait Vocabulary {
    type Element: Copy;

    /// Takes in an element as it opens. Only the root has no `parent`.
    fn start(&mut self, parent: Option<Self::Element>, tag: &Tag<'_>) -> Result<Self::Element>;

    fn content(element: Self::Element) -> Content;

    /// Takes in the text of an element that holds a name or a value, as it closes.
    fn text(&mut self, element: Self::Element, text: &str);
}

/// The tag that opens an element.
pub(crate) struct Tag<'a> {
    start: &'a BytesStart<'a>,
    entities: &'a Entities,
    /// The name without the prefix of its namespace.
    pub(crate) name: &'a str,
    /// Where it is in the text.
    pub(crate) position: usize,
}

impl<'a> Tag<'a> {
    pub(crate) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    /// The name of each attribute, and its value as it is written.
    fn all_attributes(&self) -> impl Iterator<Item = Result<(&'a str, Cow<'a, str>)>> {
        let mut attributes = self.start.attributes();
        attributes.with_checks(false);
        attributes.map(|attribute| match attribute {
            Ok(attribute) => Ok((attribute.key.0, attribute.value)),
            Err(error) => Err(ReadError::new(format!("the XML is malformed: {error}"))),
        })
    }

    /// The values of the attributes with these names, in any letter case. The exact name wins.
    pub(crate) fn attributes<const N: usize>(
        &self,
        names: [&str; N],
    ) -> Result<[Option<Cow<'a, str>>; N]> {
        self.sort_attributes(names, |_, _| {})
    }

    /// Like [`Self::attributes`], and hands the rest to `other` as they are written.
    fn sort_attributes<const N: usize>(
        &self,
        names: [&str; N],
        mut other: impl FnMut(&str, Cow<'a, str>),
    ) -> Result<[Option<Cow<'a, str>>; N]> {
        let mut values = [const { None }; N];
        for attribute in self.all_attributes() {
            let (name, value) = attribute?;
            match names.iter().position(|known| name.eq_ignore_ascii_case(known)) {
                Some(at) if values[at].is_none() || name == names[at] => {
                    values[at] = Some(self.entities.expand(value)?);
                }
                _ => other(name, value),
            }
        }
        Ok(values)
    }

    /// `value`, which is that of the attribute `name` and must be there.
    pub(crate) fn required(&self, value: Option<Cow<'a, str>>, name: &str) -> Result<Cow<'a, str>> {
        value.ok_or_else(|| ReadError::new(format!("this {} has no {name}", self.name)))
    }

    pub(crate) fn wrong_root(&self, format: &str) -> ReadError {
        let name = quote(self.name);
        ReadError::new(format!("this is XML with the root element {name}, not {format}"))
    }

    /// Refuses GraphML's `locator`, XInclude, and a graph that is only a link.
    fn refuse_reference(&self) -> Result<()> {
        let is_link = |(name, _): (&str, _)| name == "href" || name.ends_with(":href");
        let is_list = self.is("graph") || self.is("nodes") || self.is("edges");
        if self.is("locator")
            || self.is("include")
            || (is_list && self.all_attributes().map_while(Result::ok).any(is_link))
        {
            return Err(ReadError::new(format!(
                "this {} element refers to content that is kept elsewhere, which is never \
                 fetched; put that content in its place",
                self.name
            )));
        }
        Ok(())
    }
}

struct Walk<'a, V: Vocabulary> {
    vocabulary: &'a mut V,
    entities: Entities,
    /// The open elements, each with where its own part of `text` starts.
    open: Vec<(V::Element, usize)>,
    text: String,
}

impl<V: Vocabulary> Walk<'_, V> {
    fn take(&mut self, event: Event<'_>, position: usize) -> Result<()> {
        let parent = self.open.last().map(|&(element, _)| element);
        let content = parent.map_or(Content::Other, V::content);
        let keeps_text = matches!(content, Content::Name | Content::Value);
        match &event {
            Event::Start(start) | Event::Empty(start) => {
                let name = start.local_name().into_inner();
                let tag = Tag { start, entities: &self.entities, name, position };
                if matches!(content, Content::Structure | Content::Name) {
                    tag.refuse_reference()?;
                }
                self.open.push((self.vocabulary.start(parent, &tag)?, self.text.len()));
                check_nesting(self.open.len())?;
                if matches!(event, Event::Empty(_)) {
                    self.open.pop();
                }
            }
            Event::End(_) => {
                if let Some((element, start)) = self.open.pop().filter(|_| keeps_text) {
                    self.vocabulary.text(element, &self.text[start..]);
                    self.text.truncate(start);
                }
            }
            Event::Text(text) if keeps_text => self.text += text,
            Event::CData(text) if keeps_text => self.text += text,
            Event::DocType(text) => self.entities.declare(text),
            Event::GeneralRef(name) => match content {
                Content::Structure => self.entities.append(name, &mut String::new())?,
                Content::Name => self.entities.append(name, &mut self.text)?,
                // An entity closes all that it opens, so it holds no node or edge here.
                Content::Value => _ = self.entities.append(name, &mut self.text),
                Content::Other => {}
            },
            _ => {}
        }
        Ok(())
    }
}

/// Hands all the elements of `text` to `vocabulary`.
pub(crate) fn walk(text: &str, vocabulary: &mut impl Vocabulary) -> Result<()> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    let mut walk =
        Walk { vocabulary, entities: Entities::default(), open: Vec::new(), text: String::new() };
    loop {
        let position = reader.buffer_position() as usize;
        let outcome = match reader.read_event() {
            Ok(Event::Eof) if walk.open.is_empty() => return Ok(()),
            Ok(Event::Eof) => {
                Err(ReadError::new("the file ends inside an element: it seems cut off"))
            }
            Ok(event) => walk.take(event, position),
            Err(error) => Err(ReadError::new(format!("the XML is malformed or cut off: {error}"))),
        };
        outcome.map_err(|error| error.on_line(line_at(text, position)))?;
    }
}

/// Adds the edge that `tag` opens, and takes its other attributes as fields. Returns the value of
/// the attribute `direction`, in which the format says whether the edge has one.
pub(crate) fn edge<'a>(
    tag: &Tag<'a>,
    direction: &str,
    graph: &mut Labelled,
    remarks: &mut Remarks,
) -> Result<Option<Cow<'a, str>>> {
    remarks.start_edge(tag.position as u64);
    let field = |name: &str, value: Cow<'_, str>| {
        remarks.edge_field(name, &tag.entities.expand(value).unwrap_or_default());
    };
    let [source, target, direction] =
        tag.sort_attributes(["source", "target", direction], field)?;
    let source = graph.mention(&tag.required(source, "source")?, tag.position)?;
    let target = graph.mention(&tag.required(target, "target")?, tag.position)?;
    graph.edges.push([source, target]);
    Ok(direction)
}

/// The note on a file with `graph_count` graphs, of which the first was read.
pub(crate) fn graph_count_note(text: &str, graph_count: usize) -> Result<Option<String>> {
    match graph_count {
        0 => Err(ReadError::at(line_at(text, text.len()), "the file has no graph element")),
        1 => Ok(None),
        _ => Ok(Some(format!("read the first of {graph_count} graphs"))),
    }
}

/// Takes in the place of `node` from an element with the attributes `x` and `y`.
pub(super) fn place(tag: &Tag<'_>, node: u32, y_axis: YAxis, graph: &mut Labelled) {
    if let Ok([Some(x), Some(y)]) = tag.attributes(["x", "y"]) {
        graph.places.set_pair(node, y_axis, [&*x, &*y]);
    }
}
