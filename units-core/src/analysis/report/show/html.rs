//! A report as one page that needs no other file and runs no script.

use super::{
    numbers::Number,
    tables::{Row, Table},
};
use crate::analysis::{Summary, shown::for_markup};

const STYLE: &str = include_str!("page.css");

impl Summary {
    /// One page with the headline, charts, the tables and what was run, to read and to print.
    pub fn to_html(&self) -> String {
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{}</title>\n<style>body {{ margin: 0; background: #fff }}</style>\n</head>\n\
             <body>\n{}</body>\n</html>\n",
            for_markup(&self.title),
            self.to_html_fragment(),
        )
    }

    /// The same as a part of another page, such as a notebook. Its styles apply to it alone.
    #[doc(hidden)]
    pub fn to_html_fragment(&self) -> String {
        let mut html = format!(
            "<article class=\"costing\">\n<style>\n{STYLE}</style>\n<header>\n\
             <p class=\"subject\">{}</p>\n<h1>{}</h1>\n<p class=\"lead\">{}</p>\n",
            for_markup(&self.title),
            for_markup(&self.headline()),
            for_markup(&self.lead()).replace(" %", "&nbsp;%"),
        );
        if !self.notices.is_empty() {
            html += "<p class=\"note\">There are notices at the end of this report.</p>\n";
        }
        html += &format!("</header>\n<div class=\"charts\">\n{}</div>\n", self.charts());
        html.extend(self.tables().iter().map(section));
        html += "<section>\n<h2>What was run</h2>\n<dl>\n";
        let fact = |(heading, fact): &(_, String)| {
            format!("<dt>{heading}</dt><dd>{}</dd>\n", for_markup(fact))
        };
        html.extend(self.facts.iter().map(fact));
        html += "</dl>\n</section>\n";
        if !self.notices.is_empty() {
            html += "<section>\n<h2>Notices</h2>\n<ul>\n";
            html.extend(
                self.notices.iter().map(|notice| format!("<li>{}</li>\n", with_code(notice))),
            );
            html += "</ul>\n</section>\n";
        }
        html + "</article>\n"
    }
}

/// A message, in which names stand between backticks.
fn with_code(message: &str) -> String {
    let is_paired = message.matches('`').count().is_multiple_of(2);
    let piece = |(at, text): (usize, &str)| match for_markup(text) {
        text if at % 2 == 1 => format!("<code>{text}</code>"),
        text => text,
    };
    if is_paired {
        message.split('`').enumerate().map(piece).collect()
    } else {
        for_markup(message)
    }
}

fn section(table: &Table) -> String {
    let mut html = format!("<section>\n<h2>{}</h2>\n", for_markup(&table.title));
    if !table.note.is_empty() {
        html += &format!("<p class=\"note\">{}</p>\n", for_markup(&table.note));
    }
    // Ten short numbers fit across a sheet of paper, and fewer under long headings.
    let longest = table.header.iter().map(|heading| heading.chars().count()).max().unwrap_or(0);
    for (header, rows) in table.parts(if longest > 8 { 8 } else { 10 }) {
        html += "<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>";
        let headings = [&table.corner].into_iter().chain(header);
        html.extend(
            headings.map(|heading| format!("<th scope=\"col\">{}</th>", for_markup(heading))),
        );
        html += "</tr></thead>\n<tbody>\n";
        html.extend(rows.iter().map(row));
        html += "</tbody>\n</table></div>\n";
    }
    html + "</section>\n"
}

fn row(row: &Row) -> String {
    // A qualified name may break after a namespace.
    let name = for_markup(&row.name).replace("__", "__<wbr>");
    let (main, mut below) = match row.label.as_str() {
        "" => (name, Vec::new()),
        label if row.is_sum => (for_markup(label), Vec::new()),
        label => (with_code(label), vec![name]),
    };
    below.extend((!row.unit.is_empty()).then(|| for_markup(&row.unit)));
    let below = if below.is_empty() {
        String::new()
    } else {
        format!("<small>{}</small>", below.join(", "))
    };
    let class = if row.is_sum { " class=\"sum\"" } else { "" };
    let cells: String = row
        .cells
        .iter()
        .map(|cell| format!("<td>{}</td>", cell.as_ref().map(number).unwrap_or_default()))
        .collect();
    format!("<tr{class}><th scope=\"row\">{main}{below}</th>{cells}</tr>\n")
}

fn number(number: &Number) -> String {
    let interval = number.interval().map(|interval| format!("<small>{interval}</small>"));
    (number.text() + &interval.unwrap_or_default()).replace('-', "−")
}
