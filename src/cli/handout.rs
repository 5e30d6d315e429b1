//! A tour as one page of HTML, which has no script and needs no other file.

use ratatui::layout::Size;

use crate::error::Result;
use crate::explore::working::{Meaning, Part, Passage, Phrase, Working};
use crate::tour::{Scene, Tour};
use crate::tui::Camera;
use crate::view::svg::{Theme, escaped};

/// Each picture is there twice, since on a phone the wide one would be too small to read.
const SIZES: [(&str, Size); 2] = [("wide", Size::new(90, 22)), ("narrow", Size::new(60, 22))];

pub fn page(tour: &Tour) -> Result<String> {
    let title = escaped(&tour.title);
    let mut html = String::from("<!doctype html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n");
    html += "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n";
    html += &format!("<title>{title}</title>\n<style>\n{}</style>\n", include_str!("handout.css"));
    html += &format!("</head>\n<body>\n<h1>{title}</h1>\n{}", paragraphs(&tour.introduction));
    let mut chapter = "";
    for (number, stop) in (1..).zip(&tour.stops) {
        if stop.chapter != chapter {
            chapter = &stop.chapter;
            html += &format!("<h2>{}</h2>\n", escaped(chapter));
        }
        let level = if chapter.is_empty() { 2 } else { 3 };
        html += &format!("<section>\n<h{level}>{number}. {}</h{level}>\n", escaped(&stop.heading));
        html += &(paragraphs(&stop.scene.text) + &pictures(&stop.scene)?);
        if let Some(answer) = &stop.answer {
            html += &format!(
                "<details>\n<summary>Show the answer</summary>\n{}",
                paragraphs(&answer.text)
            );
            if answer.cue.line_number != stop.scene.cue.line_number {
                html += &pictures(answer)?;
            }
            html += "</details>\n";
        }
        html += "</section>\n";
    }
    Ok(html + "</body>\n</html>\n")
}

fn paragraphs(text: &Working) -> String {
    let part = |part: &Part| match part.meaning {
        Meaning::Strong => format!("<strong>{}</strong>", escaped(&part.text)),
        _ => escaped(&part.text),
    };
    let inline = |phrase: &Phrase| String::from_iter(phrase.parts.iter().map(part));
    let paragraph = |passage: &Passage| {
        let Passage::Prose(phrase) = passage else { return String::new() };
        match inline(phrase).trim_start().strip_prefix("• ") {
            Some(item) => format!("<ul>\n<li>{item}</li>\n</ul>\n"),
            None => format!("<p>{}</p>\n", inline(phrase)),
        }
    };
    String::from_iter(text.passages.iter().map(paragraph)).replace("</ul>\n<ul>\n", "")
}

/// Its screen, or each of its pages, and then its command.
fn pictures(scene: &Scene) -> Result<String> {
    let camera = Camera::of(scene.cue.opener.clone());
    let mut camera =
        camera.map_err(|error| error.about(format!("line {}", scene.cue.line_number)))?;
    let mut html = String::from("<figure>\n");
    for page in 1.. {
        for (class, size) in SIZES {
            let size = camera.to_hold_the_page(size);
            html += &format!("<div class=\"{class}\">{}</div>\n", camera.svg(size, Theme::Light));
        }
        if page >= scene.pages.unwrap_or(1) || !camera.turn_the_page() {
            break;
        }
        html += "</figure>\n<figure>\n";
    }
    Ok(html + &format!("<pre><code>{}</code></pre>\n</figure>\n", escaped(&scene.cue.command)))
}
