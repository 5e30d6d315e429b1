//! The names of the functions. The lexer and every message that lists functions read this table.

use super::function::Function;

pub struct Spelling {
    /// In lower-case letters. Messages give the first.
    pub names: &'static [&'static str],
    /// A sign such as `√`, which takes only the factor next to it.
    pub radical: Option<char>,
    pub function: &'static Function,
}

pub static SPELLINGS: &[Spelling] = &[
    Spelling { names: &["sqrt"], radical: Some('√'), function: &super::sqrt::SQRT },
    Spelling { names: &["cbrt"], radical: Some('∛'), function: &super::cbrt::CBRT },
    Spelling { names: &["exp"], radical: None, function: &super::exp::EXP },
    Spelling { names: &["ln"], radical: None, function: &super::ln::LN },
    Spelling { names: &["sin"], radical: None, function: &super::sin::SIN },
    Spelling { names: &["cos"], radical: None, function: &super::cos::COS },
    Spelling { names: &["atan", "arctan"], radical: None, function: &super::atan::ATAN },
];

impl Spelling {
    pub fn name(&self) -> &'static str {
        self.names[0]
    }
}

/// One name for each function.
pub fn names() -> impl Iterator<Item = &'static str> {
    SPELLINGS.iter().map(Spelling::name)
}
