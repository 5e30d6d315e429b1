//! Compares JSON as a script would rely on it: fields may be added, but none may go or change.
//!
//! Where a value is no promise, the recording has a mark in its place. `"<string>"` and
//! `"<number>"` stand for any value of that type, and a last item `"..."` for any further items.

use serde_json::{Value, json};

/// The first difference, if there is one. `place` names the value, as in `.steps[2].x`.
pub fn compare(place: &str, recorded: &Value, found: &Value) -> Result<(), String> {
    match (recorded, found) {
        (Value::Object(recorded), Value::Object(found)) => {
            for (name, value) in recorded {
                let Some(found_value) = found.get(name) else {
                    return Err(format!("{place}.{name} is missing"));
                };
                compare(&format!("{place}.{name}"), value, found_value)?;
            }
            Ok(())
        }
        (Value::Array(recorded), Value::Array(found)) => compare_items(place, recorded, found),
        _ if agrees(recorded, found) => Ok(()),
        _ => Err(format!("{place} was {recorded} and is now {found}")),
    }
}

fn compare_items(place: &str, recorded: &[Value], found: &[Value]) -> Result<(), String> {
    let is_open = recorded.last() == Some(&json!("..."));
    let count = if is_open { recorded.len() - 1 } else { recorded.len() };
    for (index, (item, found_item)) in recorded[..count].iter().zip(found).enumerate() {
        compare(&format!("{place}[{index}]"), item, found_item)?;
    }
    if found.len() < count || (found.len() > count && !is_open) {
        return Err(format!("{place} had {count} items and now has {}", found.len()));
    }
    Ok(())
}

fn agrees(recorded: &Value, found: &Value) -> bool {
    if recorded == "<string>" {
        return found.is_string();
    }
    if recorded == "<number>" {
        return found.is_number();
    }
    // The last bits of a statistic depend on the order in which it was added up.
    if recorded.is_f64()
        && let (Some(recorded), Some(found)) = (recorded.as_f64(), found.as_f64())
    {
        return (recorded - found).abs() <= 1e-12 * recorded.abs();
    }
    recorded == found
}

#[test]
fn only_what_is_no_promise_may_change() {
    for (recorded, found) in [
        (json!({"a": 1}), json!({"a": 1, "b": 2})),
        (json!(["<string>", "<number>"]), json!(["words", 3])),
        (json!([1, "..."]), json!([1, 2, 3])),
        (json!(0.3), json!(0.1 + 0.2)),
    ] {
        assert_eq!(compare("", &recorded, &found), Ok(()));
    }
    for (recorded, found) in [
        (json!({"a": null}), json!({})),
        (json!({"a": [{"b": 1}]}), json!({"a": [{"b": 2}]})),
        (json!("1"), json!(1)),
        (json!(1), json!(1.0)),
        (json!("<string>"), json!(null)),
        (json!("<number>"), json!("3")),
        (json!([1]), json!([1, 2])),
        (json!([1, 2, "..."]), json!([1])),
        (json!(0.3), json!(0.300001)),
    ] {
        assert!(compare("", &recorded, &found).is_err(), "{found} passed for {recorded}");
    }
}
