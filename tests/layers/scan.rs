//! Finds the paths and strings in a source file. It reads tokens, not syntax, so that it also
//! sees into macros and attributes, and is never misled by a comment or by where a line ends.

use proc_macro2::{TokenStream, TokenTree};

/// The words after which a name is being defined.
const DEFINERS: [&str; 8] = ["const", "enum", "fn", "static", "struct", "trait", "type", "union"];

/// What one module says, without the modules inside it.
#[derive(Default)]
pub struct Module {
    /// From the crate root, whose own name is empty.
    pub name: Vec<String>,
    /// From `src/`.
    pub file: String,
    /// The modules that it declares under `#[cfg(test)]`.
    pub test_modules: Vec<String>,
    pub definitions: Vec<String>,
    pub mentions: Vec<Mention>,
    pub strings: Vec<String>,
}

/// A path, in a `use` or in code. A lone name counts as one.
pub struct Mention {
    pub path: Vec<String>,
    /// The name that a `use` brings in, which is `*` for a glob.
    pub binding: Option<String>,
    pub marks: Marks,
}

/// What stood in front of an item.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub is_public: bool,
    pub is_for_tests: bool,
}

/// The file's own module, and those written inline in it.
pub fn scan(file: &str, text: &str) -> Vec<Module> {
    let stream = text.parse().unwrap_or_else(|error| panic!("{file}: {error}"));
    let mut name: Vec<String> = file.trim_end_matches(".rs").split('/').map(String::from).collect();
    if file == "lib.rs" || file.ends_with("/mod.rs") {
        name.pop();
    }
    let mut modules = Vec::new();
    scan_module(file, name, stream, &mut modules);
    modules
}

fn scan_module(file: &str, name: Vec<String>, stream: TokenStream, modules: &mut Vec<Module>) {
    let mut module = Module { name, file: file.into(), ..Module::default() };
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    for pair in tokens.windows(2) {
        if DEFINERS.iter().any(|word| is_word(&pair[0], word)) {
            module.definitions.push(pair[1].to_string());
        }
    }
    module.read(&tokens, modules);
    modules.push(module);
}

impl Module {
    fn read(&mut self, mut tokens: &[TokenTree], modules: &mut Vec<Module>) {
        let mut marks = Marks::default();
        while !tokens.is_empty() {
            tokens = match tokens {
                [hash, bang, attribute, rest @ ..] if is_sign(hash, '#') && is_sign(bang, '!') => {
                    self.read_attribute(attribute, modules);
                    rest
                }
                [hash, attribute @ TokenTree::Group(_), rest @ ..] if is_sign(hash, '#') => {
                    marks.is_for_tests |= is_test_condition(attribute);
                    self.read_attribute(attribute, modules);
                    rest
                }
                [word, rest @ ..] if is_word(word, "pub") => {
                    marks.is_public = true;
                    rest
                }
                // The brackets of `pub(crate)` must not use up the marks.
                [group @ TokenTree::Group(_), rest @ ..] if marks.is_public => {
                    self.read(&inside(group), modules);
                    rest
                }
                _ => {
                    let rest = self.read_next(tokens, marks, modules);
                    marks = Marks::default();
                    rest
                }
            };
        }
    }

    fn read_attribute(&mut self, attribute: &TokenTree, modules: &mut Vec<Module>) {
        let tokens = inside(attribute);
        // A documentation comment arrives as an attribute with a string.
        if !tokens.first().is_some_and(|word| is_word(word, "doc")) {
            self.read(&tokens, modules);
        }
    }

    /// Reads one declaration, path or token, and returns what follows it.
    fn read_next<'a>(
        &mut self,
        tokens: &'a [TokenTree],
        marks: Marks,
        modules: &mut Vec<Module>,
    ) -> &'a [TokenTree] {
        match tokens {
            [word, TokenTree::Ident(child), body, rest @ ..] if is_word(word, "mod") => {
                if marks.is_for_tests {
                    self.test_modules.push(child.to_string());
                }
                if let TokenTree::Group(body) = body {
                    let mut name = self.name.clone();
                    name.push(child.to_string());
                    scan_module(&self.file, name, body.stream(), modules);
                }
                rest
            }
            // In `impl Trait + use<T>` the word imports nothing.
            [word, next, ..] if is_word(word, "use") && !is_sign(next, '<') => {
                let end = tokens.iter().position(|token| is_sign(token, ';'));
                let (tree, rest) = tokens.split_at(end.expect("a `use` ends with a semicolon"));
                self.read_use(Vec::new(), &tree[1..], marks);
                rest
            }
            // The end of a range may be a path, but a field or a method is none.
            [first, second, rest @ ..] if is_sign(first, '.') && is_sign(second, '.') => rest,
            [dot, TokenTree::Ident(_), rest @ ..] if is_sign(dot, '.') => rest,
            [TokenTree::Ident(first), after_first @ ..] => {
                let mut path = vec![first.to_string()];
                let mut rest = after_first;
                while let [colon, other_colon, TokenTree::Ident(next), after_next @ ..] = rest
                    && is_sign(colon, ':')
                    && is_sign(other_colon, ':')
                {
                    path.push(next.to_string());
                    rest = after_next;
                }
                self.mentions.push(Mention { path, binding: None, marks: Marks::default() });
                rest
            }
            [group @ TokenTree::Group(_), rest @ ..] => {
                self.read(&inside(group), modules);
                rest
            }
            [TokenTree::Literal(literal), rest @ ..] => {
                let text = literal.to_string();
                if text.contains('"') {
                    self.strings.push(text);
                }
                rest
            }
            _ => &tokens[1..],
        }
    }

    /// Reads a tree such as `a::{self, b::*, c as d}` that stands after `path`.
    fn read_use(&mut self, mut path: Vec<String>, tree: &[TokenTree], marks: Marks) {
        let mut binding = None;
        for (index, token) in tree.iter().enumerate() {
            if let TokenTree::Group(_) = token {
                for branch in inside(token).split(|token| is_sign(token, ',')) {
                    self.read_use(path.clone(), branch, marks);
                }
                return;
            } else if is_word(token, "as") {
                binding = Some(tree[index + 1].to_string());
                break;
            } else if is_sign(token, '*') {
                binding = Some("*".into());
            } else if let TokenTree::Ident(word) = token {
                if word != "self" || path.is_empty() {
                    path.push(word.to_string());
                }
                binding = path.last().cloned();
            }
        }
        // A trailing comma leaves an empty branch.
        if binding.is_some() {
            self.mentions.push(Mention { path, binding, marks });
        }
    }
}

/// Whether this is `[cfg(test)]` or `[cfg(all(test, ...))]`.
fn is_test_condition(attribute: &TokenTree) -> bool {
    let text: String = attribute.to_string().split_whitespace().collect();
    text == "[cfg(test)]" || text.starts_with("[cfg(all(test,")
}

fn inside(token: &TokenTree) -> Vec<TokenTree> {
    match token {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(found) if found == word)
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(found) if found.as_char() == sign)
}
