//! Labels, descriptions, references and notes.

use units_core::Date;
use units_core::build::tooling::YamlValue;

use super::history::read_date;
use super::parameter::{Entry, Parameter};
use super::reading::Reading;
use super::tree::stated;

const LABEL_KEYS: [&str; 4] = ["label", "short_label", "label_en", "short_label_en"];

/// The keys of remarks, which may be dated, each with what is written before its text.
const NOTE_KEYS: [(&str, &str); 4] = [
    ("note", ""),
    ("notes", ""),
    ("official_journal_date", "Official journal: "),
    ("last_value_still_valid_on", "The last value was still valid on "),
];

/// Gives a parameter all that the source says in words.
pub fn attach(parameter: &mut Parameter, reading: &Reading, body: &YamlValue) {
    let mut labels = LABEL_KEYS.iter().flat_map(|key| undated(stated(body, key)));
    parameter.label = labels.next().map(|label| one_line(&label));
    let further = std::mem::take(&mut parameter.paragraphs);
    parameter.paragraphs.extend(descriptions(body).into_iter().chain(labels).chain(further));
    if let Some((_, unit)) = parameter.units.first() {
        let noun = if parameter.units.len() > 1 { "The thresholds are" } else { "This is" };
        parameter
            .paragraphs
            .extend(unit.multiple_of.as_ref().map(|it| format!("{noun} in multiples of {it}.")));
    }
    for (position, body) in reading.bodies().enumerate() {
        for (date, text) in dated(stated(body, "reference")) {
            place(parameter, date, text, "Reference: ", |entry| &mut entry.references);
        }
        for (key, start) in NOTE_KEYS.into_iter().filter(|_| position == 0) {
            for (date, text) in dated(stated(body, key)) {
                place(parameter, date, format!("{start}{text}"), "", |entry| &mut entry.notes);
            }
        }
    }
    let mut seen = Vec::from_iter(parameter.label.clone());
    parameter.paragraphs.retain(|text| {
        !seen.contains(text) && {
            seen.push(text.clone());
            true
        }
    });
}

/// Puts a text into the entry that is in force on its date, or else into the description.
fn place(
    parameter: &mut Parameter,
    date: Option<Date>,
    text: String,
    start: &str,
    list: fn(&mut Entry) -> &mut Vec<String>,
) {
    let Some(date) = date else { return parameter.paragraphs.push(format!("{start}{text}")) };
    match parameter.entries.range_mut(..=date).next_back() {
        Some((&since, entry)) if since == date => add(list(entry), text),
        Some((_, entry)) => add(list(entry), format!("{date}: {text}")),
        None => parameter.paragraphs.push(format!("{date}: {text}")),
    }
}

fn add(texts: &mut Vec<String>, text: String) {
    if !texts.contains(&text) {
        texts.push(text);
    }
}

/// Adds what one dated entry of the source says of itself.
pub fn add_to_entry(entry: &mut Entry, written: &YamlValue) {
    // An entry may have a reference both in its metadata and beside it.
    for body in [Some(written.clone()), written.get("metadata")].into_iter().flatten() {
        undated(body.get("reference")).for_each(|text| add(&mut entry.references, text));
        for key in ["note", "notes", "description", "documentation"] {
            undated(body.get(key)).for_each(|text| add(&mut entry.notes, text));
        }
    }
}

/// The paragraphs that describe a folder or a scale's cell.
pub fn of_folder(body: &YamlValue) -> Vec<String> {
    let mut texts = Vec::new();
    let labels = LABEL_KEYS.iter().flat_map(|key| undated(stated(body, key)));
    let notes = NOTE_KEYS
        .iter()
        .flat_map(|(key, start)| undated(stated(body, key)).map(move |it| format!("{start}{it}")));
    let references = undated(stated(body, "reference")).map(|text| format!("Reference: {text}"));
    descriptions(body)
        .into_iter()
        .chain(labels)
        .chain(notes)
        .chain(references)
        .for_each(|it| add(&mut texts, it));
    texts
}

fn descriptions(body: &YamlValue) -> Vec<String> {
    let bodies = [Some(body.clone()), body.get("metadata")];
    let under = |key| bodies.iter().flatten().flat_map(move |body| undated(body.get(key)));
    ["description", "documentation"].into_iter().flat_map(under).collect()
}

/// Like [`dated`], with each date in its text.
fn undated(value: Option<YamlValue>) -> impl Iterator<Item = String> {
    dated(value)
        .into_iter()
        .map(|(date, text)| date.map_or(text.clone(), |date| format!("{date}: {text}")))
}

/// The texts in a value: a text, a title with a link, or a list or a mapping by date of those.
fn dated(value: Option<YamlValue>) -> Vec<(Option<Date>, String)> {
    let Some(value) = value else { return Vec::new() };
    if let Some(items) = value.items() {
        return items.into_iter().flat_map(|item| dated(Some(item))).collect();
    }
    let Some(pairs) = value.pairs() else {
        let text = value.text().map(tidied).filter(|text| !text.is_empty());
        return text.map(|text| (None, text)).into_iter().collect();
    };
    let (mut texts, mut parts, mut links) = (Vec::new(), Vec::new(), Vec::new());
    for (key, value) in pairs {
        match read_date(key) {
            Some(date) => texts.extend(undated(Some(value)).map(|text| (Some(date), text))),
            None if key == "href" => {
                links.extend(undated(Some(value)).map(|link| format!("<{link}>")))
            }
            None if key == "title" => parts.extend(undated(Some(value))),
            None => {
                parts.extend(undated(Some(value)).map(|text| format!("{}: {text}", tidied(key))))
            }
        }
    }
    parts.append(&mut links);
    texts.extend((!parts.is_empty()).then(|| (None, parts.join(" "))));
    texts
}

/// Without the characters that would end a line or a comment unseen.
fn tidied(text: &str) -> String {
    let is_unseen =
        |it: char| it.is_control() && it != '\n' || matches!(it, '\u{2028}' | '\u{2029}');
    text.replace(is_unseen, " ").trim().to_owned()
}

pub fn one_line(text: &str) -> String {
    Vec::from_iter(tidied(text).split_whitespace()).join(" ")
}
