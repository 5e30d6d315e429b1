//! Follows a path to the module that defines what it names.
//!
//! Only names are followed, not types, so a call of a method leads nowhere. A `use` inside a
//! function is taken to hold for its whole module.

use std::collections::BTreeMap;

use crate::scan::{Module, scan};

pub struct Crate {
    modules: BTreeMap<Vec<String>, Module>,
}

#[derive(Clone, Copy)]
pub enum Target<'a> {
    Module(&'a Module),
    /// Something that this module defines.
    Item(&'a Module),
    /// Something of another crate, a local variable or a keyword.
    Elsewhere,
}

/// A name that is being looked up in a module. Globs may import each other, so a search
/// remembers the questions that it has open, and does not ask them again.
#[derive(PartialEq)]
struct Question<'a> {
    module: &'a [String],
    name: &'a str,
}

impl Crate {
    /// From the path of each file under `src/`, and its text.
    pub fn new(files: &BTreeMap<String, String>) -> Self {
        let mut modules = BTreeMap::new();
        for (file, text) in files {
            // The program is a crate of its own.
            if file != "main.rs" {
                for module in scan(file, text) {
                    modules.insert(module.name.clone(), module);
                }
            }
        }
        Self { modules }
    }

    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.modules.values()
    }

    /// Whether the module, or one around it, is compiled only for tests.
    pub fn is_for_tests(&self, module: &Module) -> bool {
        for (depth, name) in module.name.iter().enumerate() {
            if let Some(parent) = self.modules.get(&module.name[..depth])
                && parent.test_modules.contains(name)
            {
                return true;
            }
        }
        false
    }

    pub fn resolve<'a>(&'a self, from: &'a Module, path: &'a [String]) -> Target<'a> {
        self.follow(from, path, &mut Vec::new())
    }

    fn follow<'a>(
        &'a self,
        from: &'a Module,
        path: &'a [String],
        open: &mut Vec<Question<'a>>,
    ) -> Target<'a> {
        let mut module = from;
        for (index, name) in path.iter().enumerate() {
            let found = match name.as_str() {
                "crate" => self.module(&[]),
                "self" => Some(Target::Module(module)),
                "super" => self.module(&module.name[..module.name.len().saturating_sub(1)]),
                _ => self.look_up(module, name, open),
            };
            match found {
                Some(Target::Module(next)) => module = next,
                Some(target) => return target,
                None if index == 0 => return Target::Elsewhere,
                // The code compiles, so the name is there: a macro must have defined it.
                None => return Target::Item(module),
            }
        }
        Target::Module(module)
    }

    fn module(&self, name: &[String]) -> Option<Target<'_>> {
        self.modules.get(name).map(Target::Module)
    }

    fn look_up<'a>(
        &'a self,
        module: &'a Module,
        name: &'a str,
        open: &mut Vec<Question<'a>>,
    ) -> Option<Target<'a>> {
        let mut child = module.name.clone();
        child.push(name.into());
        if let Some(child) = self.module(&child) {
            return Some(child);
        }
        if module.definitions.iter().any(|defined| defined == name) {
            return Some(Target::Item(module));
        }
        let question = Question { module: &module.name, name };
        if open.contains(&question) {
            return None;
        }
        open.push(question);
        let found = self.look_in_imports(module, name, open);
        open.pop();
        found
    }

    fn look_in_imports<'a>(
        &'a self,
        module: &'a Module,
        name: &'a str,
        open: &mut Vec<Question<'a>>,
    ) -> Option<Target<'a>> {
        for mention in &module.mentions {
            if mention.binding.as_deref() == Some(name) {
                return Some(self.follow(module, &mention.path, open));
            }
        }
        // As in Rust, a glob supplies only the names that nothing else does.
        for mention in &module.mentions {
            if mention.binding.as_deref() == Some("*")
                && let Target::Module(source) = self.follow(module, &mention.path, open)
                && let Some(found) = self.look_up(source, name, open)
            {
                return Some(found);
            }
        }
        None
    }
}
