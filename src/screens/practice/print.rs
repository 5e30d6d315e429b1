//! A worksheet: the problems, and then the key.

use serde_json::{Map, Value, json};

use crate::error::Result;
use crate::explore::choice::Choice;
use crate::explore::practice::{Problem, Sheet};
use crate::print::{Format, Output, latex, markdown};
use crate::text::wrapping;

const KEY: &str = "Answer key";
const TEXT_WIDTH: usize = 78;

pub fn print(sheet: Sheet, format: Format, out: &mut Output) -> Result<()> {
    let problems = sheet.problems();
    let questions = problems.iter().map(|problem| vec![problem.question.text.clone()]).collect();
    let key = problems.iter().map(solution).collect();
    let parts =
        [Part { title: sheet.title(), items: questions }, Part { title: KEY.into(), items: key }];
    match format {
        Format::Json => {
            let problems = Value::from_iter(problems.iter().map(as_json));
            out.json(&json!({"seed": sheet.seed, "problems": problems}))
        }
        Format::Latex => out.text(&latex::document(&parts.map(Part::in_latex).join("\\newpage\n"))),
        Format::Markdown => out.text(&parts.map(Part::in_markdown).join("\n")),
        _ => out.text(&parts.map(Part::in_text).join("\n")),
    }
}

fn solution(Problem { question, .. }: &Problem) -> Vec<String> {
    let answer = format!("Answer: {}", question.answer.in_both_forms());
    [answer].into_iter().chain(question.working.iter().cloned()).collect()
}

fn as_json(Problem { topic, given, question, .. }: &Problem) -> Value {
    let given = given.iter().map(|(name, value)| (name.to_string(), value.as_str().into()));
    json!({
        "topic": topic.name(),
        "question": question.text,
        "given": Map::from_iter(given),
        "answer": question.answer.to_string(),
        "working": question.working,
    })
}

/// A numbered list under a heading. Each item has one line or several.
struct Part {
    title: String,
    items: Vec<Vec<String>>,
}

impl Part {
    fn in_text(self) -> String {
        let mut text = format!("{}\n", self.title);
        for (number, lines) in (1..).zip(&self.items) {
            let label = format!("{number}. ");
            let indent = " ".repeat(label.len());
            let options = wrapping(TEXT_WIDTH).initial_indent(&label).subsequent_indent(&indent);
            text += &format!("\n{}\n", textwrap::fill(&lines.join("\n"), options));
        }
        text
    }

    fn in_markdown(self) -> String {
        let mut text = format!("# {}\n", markdown::text(&self.title));
        for (number, lines) in (1..).zip(&self.items) {
            let label = format!("{number}. ");
            let lines: Vec<String> = lines.iter().map(|line| markdown::text(line)).collect();
            text += &format!("\n{label}{}\n", lines.join(&format!("  \n{:1$}", "", label.len())));
        }
        text
    }

    /// A question has room under it for the pencil.
    fn in_latex(self) -> String {
        let room = if self.title == KEY { "1ex" } else { "8ex" };
        let mut text = latex::heading(&self.title);
        text += &format!("\\begin{{enumerate}}\\setlength{{\\itemsep}}{{{room}}}\n");
        for lines in &self.items {
            let lines: Vec<String> = lines.iter().map(|line| latex::text(line)).collect();
            text += &format!("\\item {}\n", lines.join("\\newline\n"));
        }
        text + "\\end{enumerate}\n"
    }
}
