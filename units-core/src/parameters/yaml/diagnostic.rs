//! Errors in files, drawn in rustc's style.

use std::collections::HashSet;
use std::fmt;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use super::Span;

/// More errors than this are counted, not drawn.
const MOST_SHOWN: usize = 200;
/// A message that quotes a huge piece of a file is cut to so many bytes.
const LONGEST_MESSAGE: usize = 1000;

/// One error, with its place and its cure.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, Default)]
struct Parts {
    message: String,
    span: Option<Span>,
    related: Option<(Span, String)>,
    help: Option<String>,
}

impl Diagnostic {
    /// An error with no place in a file.
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Parts { message: shortened(message.into()), ..Parts::default() }))
    }

    pub fn at(span: &Span, message: impl Into<String>) -> Self {
        let mut error = Self::new(message);
        error.0.span = Some(span.clone());
        error
    }

    /// Adds the cure.
    pub fn help(mut self, cure: impl Into<String>) -> Self {
        self.0.help = Some(shortened(cure.into()));
        self
    }

    /// Adds a second place, with what it has to do with the error.
    pub fn related(mut self, span: &Span, label: impl Into<String>) -> Self {
        self.0.related = Some((span.clone(), shortened(label.into())));
        self
    }

    fn place(&self) -> Option<(&str, usize)> {
        self.0.span.as_ref().map(|span| (span.source.path.as_str(), span.range.start))
    }
}

fn shortened(mut text: String) -> String {
    if text.len() > LONGEST_MESSAGE {
        text = format!("{}…", &text[..text.floor_char_boundary(LONGEST_MESSAGE)]);
    }
    text
}

/// A whole file with one stretch marked, up to the end of the line on which it starts.
fn mark<'a>(span: &'a Span, kind: AnnotationKind) -> Annotation<'a> {
    let line = span.source.line_range(span.line());
    kind.span(span.range.start..span.range.end.min(line.end))
}

fn snippet(span: &Span) -> Snippet<'_, Annotation<'_>> {
    Snippet::source(&span.source.text).path(&span.source.path)
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Parts { message, span, related, help } = &*self.0;
        let mut snippets = Vec::new();
        if let Some(span) = span {
            let mut main = snippet(span).annotation(mark(span, AnnotationKind::Primary));
            if let Some((other, label)) = related {
                let context = mark(other, AnnotationKind::Context).label(label);
                if other.source.path == span.source.path && other.source.text == span.source.text {
                    main = main.annotation(context);
                } else {
                    snippets.push(snippet(other).annotation(context));
                }
            }
            snippets.insert(0, main);
        }
        let group = Group::with_title(Level::ERROR.primary_title(message))
            .elements(snippets)
            .elements(help.iter().map(|help| Level::HELP.message(help)));
        f.write_str(&Renderer::plain().render(&[group]))
    }
}

/// All errors in the order of their places, each once.
pub(crate) fn render(errors: &[Diagnostic]) -> String {
    // An entry that is merged into later ones, or an anchor, is checked more than once.
    let mut seen = HashSet::new();
    let mut errors: Vec<_> =
        errors.iter().filter(|error| seen.insert((error.place(), &error.0.message))).collect();
    errors.sort_by_key(|error| error.place());
    let mut texts: Vec<_> = errors.iter().take(MOST_SHOWN).map(ToString::to_string).collect();
    if errors.len() > MOST_SHOWN {
        texts.push(format!("error: and {} more", errors.len() - MOST_SHOWN));
    }
    texts.join("\n\n")
}
