//! What the locale says of the terminal's encoding.

/// Whether it names an encoding other than UTF-8. One that names none, such as `C`, is usually a
/// container on a good terminal.
pub fn needs_ascii(variable: impl Fn(&str) -> Option<String>) -> bool {
    let mut values = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(variable);
    let locale = values.find(|value| !value.is_empty()).unwrap_or_default();
    let name = locale.split('@').next().unwrap_or_default();
    name.split_once('.')
        .is_some_and(|(_, encoding)| !encoding.replace('-', "").eq_ignore_ascii_case("utf8"))
}
