//! The events that crossterm gives on Windows, fed in on any system.

use std::collections::VecDeque;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::console::{Console, with_resizes};
use crate::tui::headless::Headless;

const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);

fn down(character: char, modifiers: KeyModifiers) -> Event {
    let code = if character == '\n' { KeyCode::Enter } else { KeyCode::Char(character) };
    Event::Key(KeyEvent::new(code, modifiers))
}

fn up(character: char, modifiers: KeyModifiers) -> Event {
    let key = down(character, modifiers).as_key_event().unwrap();
    Event::Key(KeyEvent { kind: KeyEventKind::Release, ..key })
}

/// What an American keyboard lacks comes only as a release.
fn stroke(character: char) -> Vec<Event> {
    let modifiers =
        if "()^*".contains(character) { KeyModifiers::SHIFT } else { KeyModifiers::NONE };
    let press = character.is_ascii().then(|| down(character, modifiers));
    press.into_iter().chain([up(character, modifiers)]).collect()
}

fn pasted(text: &str) -> Vec<Vec<Event>> {
    vec![text.chars().flat_map(stroke).collect()]
}

fn typed(text: &str) -> Vec<Vec<Event>> {
    text.chars().flat_map(stroke).map(|event| vec![event]).collect()
}

/// The events of a burst arrive together, and a pause follows each.
fn translated(bursts: Vec<Vec<Event>>) -> Vec<Event> {
    let mut console = Console::default();
    let mut events = Vec::new();
    for mut burst in bursts.into_iter().map(VecDeque::from) {
        while !burst.is_empty() {
            events.extend(console.read(|_| Ok(burst.pop_front())).unwrap());
        }
    }
    events
}

impl Headless {
    fn on_windows(mut self, bursts: Vec<Vec<Event>>) -> Self {
        for event in translated(bursts) {
            self.send(&event);
            self.wait_until(|_| false);
        }
        self
    }
}

fn form(words: &str) -> Headless {
    Headless::open(words, 80, 24).keys("e").typing("")
}

#[test]
fn a_paste_outside_a_field_presses_no_key() {
    assert_eq!(translated(pasted("sqrt(2)")), [Event::Paste("sqrt(2)".into())]);
    Headless::open("tree", 80, 24).on_windows(pasted("sqrt(2)")).shows("press e first");
}

#[test]
fn a_number_on_three_lines_arrives_whole() {
    let form = form("tree").on_windows(pasted("123\n456\n789\n")).shows("123456789");
    form.on_windows(typed("\n")).shows("123456789 × 5678");
}

#[test]
fn symbols_that_come_only_as_a_release_are_kept() {
    for bursts in [pasted, typed] {
        form("hunt").on_windows(bursts("√2·(3−1)")).shows("√2·(3−1)");
    }
}

#[test]
fn alt_gr_types_with_shift_too() {
    let modifiers = ALT_GR | KeyModifiers::SHIFT;
    let strokes =
        [('2', KeyModifiers::NONE), ('×', modifiers), ('3', KeyModifiers::NONE), ('²', ALT_GR)];
    let bursts = strokes
        .map(|(character, modifiers)| vec![down(character, modifiers), up(character, modifiers)]);
    form("hunt").on_windows(bursts.into()).shows("2×3²");
}

#[test]
fn an_ordinary_release_types_nothing() {
    let none = KeyModifiers::NONE;
    let presses =
        |events: &[Event]| translated(events.iter().map(|event| vec![event.clone()]).collect());
    // Shift comes up before its key; two keys overlap; a dead key and a space type an accent.
    let shifted = down('(', KeyModifiers::SHIFT);
    assert_eq!(presses(&[shifted.clone(), up('9', none)]), [shifted]);
    let both = [down('a', none), down('b', none)];
    assert_eq!(presses(&[both.clone(), [up('a', none), up('b', none)]].concat()), both);
    assert_eq!(presses(&[up('^', none), down('^', none), up(' ', none)]), [down('^', none)]);
    assert_eq!(presses(&[up('\n', none)]), []);
}

#[test]
fn a_held_key_is_no_paste() {
    let held = vec![down('j', KeyModifiers::NONE); 5];
    assert_eq!(translated(vec![held.clone()]), held);
}

#[test]
fn resizes_are_asked_for_without_the_mouse() {
    const QUICK_EDIT: u32 = 0xc0;
    assert_eq!(with_resizes(QUICK_EDIT), 0xc8);
    assert_eq!(translated(vec![vec![Event::Resize(90, 30)]]), [Event::Resize(90, 30)]);
}
