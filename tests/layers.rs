//! Imports point down the layers.

use std::path::Path;

const FROM_THE_TOP: [&str; 12] = [
    "cli", "tui", "tour", "args", "explore", "input", "real", "arith", "limits", "error", "text",
    "work",
];

fn check(path: &Path, above: &[&str]) {
    if path.is_dir() {
        return path.read_dir().unwrap().for_each(|entry| check(&entry.unwrap().path(), above));
    }
    let source = std::fs::read_to_string(path).unwrap();
    for layer in above {
        assert!(!source.contains(&format!("crate::{layer}")), "{} imports {layer}", path.display());
    }
}

#[test]
fn no_layer_imports_one_above_it() {
    for (index, layer) in FROM_THE_TOP.iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer);
        check(
            &if folder.is_dir() { folder } else { folder.with_extension("rs") },
            &FROM_THE_TOP[..index],
        );
    }
}
