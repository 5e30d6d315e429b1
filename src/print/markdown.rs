//! Text as Markdown.

/// With a backslash before whatever could be taken for markup.
pub fn text(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if "\\`*_[]<>|$~&#".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
