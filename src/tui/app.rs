//! The shell's state, and what each event does to it.

use std::cell::RefCell;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use crossterm::event::KeyCode::{self, Char};
use crossterm::event::{
    Event, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

use super::guide::Guide;
use super::keys::{Binding, bind, lookup};
use super::popup::{Examples, Form, Help, Popup, Verdict};
use super::screen::Reply;
use super::screens::{TABS, tab_of};
use super::slot::Slot;
use super::task::Jobs;
use super::widgets::Target;
use super::{Message, Options, Start};
use crate::args::Request;
use crate::error::{Error, Result};
use crate::tour::Tour;

/// The slot after the tabs' own holds the tour's screen.
pub const TOUR: usize = TABS.len();
const PROGRESS_REDRAW: Duration = Duration::from_millis(100);
/// Milliseconds between steps in play, from slow to fast.
const PACES: [u64; 7] = [3000, 1500, 800, 400, 200, 80, 30];

pub struct App {
    pub(super) options: Options,
    slots: Vec<Slot>,
    pub(super) current: usize,
    /// The tab to come back to from the tour.
    before_tour: usize,
    pub(super) guide: Option<Guide>,
    pub(super) popup: Option<Popup>,
    /// Shown in place of the hints until the next key.
    pub(super) notice: Option<String>,
    /// When the next step is due, while playing.
    next_step: Option<Instant>,
    pace: usize,
    /// Until the first screen has opened, a failure ends the program.
    is_starting: bool,
    wish: Option<Wish>,
    /// What lies where, as last drawn.
    pub(super) targets: RefCell<Vec<(Rect, Target)>>,
}

/// What only the terminal's owner can do.
pub enum Wish {
    Quit,
    Suspend,
    Fail(Error),
}

#[derive(Clone, Copy)]
pub enum Action {
    Tab(usize),
    Play,
    Faster,
    Slower,
    Escape,
    Edit,
    Examples,
    Tour,
    NextStop,
    PreviousStop,
    Help,
    Quit,
}

impl App {
    pub fn new(start: Start, options: Options, waker: Sender<Message>) -> Self {
        let slots = (0..=TOUR).map(|_| Slot::new(Jobs::new(waker.clone()))).collect();
        let mut app = Self {
            options,
            slots,
            current: 0,
            before_tour: 0,
            guide: None,
            popup: None,
            notice: None,
            next_step: None,
            pace: 2,
            is_starting: true,
            wish: None,
            targets: RefCell::default(),
        };
        match start {
            Start::Screen(request) => app.open(request),
            Start::Tour(tour) => {
                app.guide = Some(Guide::new(tour));
                app.act(Action::Tour);
            }
        }
        app
    }

    pub(super) fn slot(&self) -> &Slot {
        &self.slots[self.current]
    }

    fn slot_mut(&mut self) -> &mut Slot {
        &mut self.slots[self.current]
    }

    pub fn is_starting(&self) -> bool {
        self.is_starting
    }

    pub fn take_wish(&mut self) -> Option<Wish> {
        self.wish.take()
    }

    /// The keys that work on every screen. A screen's own come first.
    pub(super) fn table(&self) -> Vec<Binding<Action>> {
        const DIGITS: [KeyCode; 7] =
            [Char('1'), Char('2'), Char('3'), Char('4'), Char('5'), Char('6'), Char('7')];
        let mut table = Vec::new();
        if self.current == TOUR {
            table.push(bind(
                &[Char('[')],
                Action::PreviousStop,
                "the tour's previous stop, its next",
            ));
            table.push(bind(&[Char(']')], Action::NextStop, "the tour's previous stop, its next"));
        }
        let escape = bind(&[KeyCode::Esc], Action::Escape, "come back, or cancel running work");
        table.push(if self.slot().crumbs().is_empty() { escape } else { escape.hint("come back") });
        if self.slot().screen().is_some_and(|screen| screen.can_advance().is_some()) {
            table.push(
                bind(&[Char('p')], Action::Play, "play or pause")
                    .hint(if self.next_step.is_some() { "pause" } else { "play" }),
            );
            table.push(bind(&[Char('+'), Char('=')], Action::Faster, "play faster, slower"));
            table.push(bind(&[Char('-')], Action::Slower, "play faster, slower"));
        }
        table.extend([
            bind(&[Char('e')], Action::Edit, "edit the inputs").hint("edit"),
            bind(&[Char('t')], Action::Tour, "enter or leave the tour").hint("tour"),
            bind(&[Char('o')], Action::Examples, "open the list of examples").hint("examples"),
        ]);
        table.extend(
            (0..TOUR)
                .map(|tab| bind(&const { DIGITS }[tab..=tab], Action::Tab(tab), "the screens")),
        );
        table.extend([
            bind(&[Char('?')], Action::Help, "this help").hint("help"),
            bind(&[Char('q')], Action::Quit, "quit, as does Ctrl-C").hint("quit"),
        ]);
        table
    }

    /// Whether the event calls for a new drawing.
    pub fn handle(&mut self, event: &Event) -> bool {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.key(*key),
            Event::Mouse(mouse) => return self.mouse(*mouse),
            Event::Paste(text) => match &mut self.popup {
                Some(Popup::Form(form)) => form.paste(text),
                _ => self.notice = Some("Pasted text goes into a field: press e first.".into()),
            },
            Event::Resize(..) => {}
            _ => return false,
        }
        true
    }

    fn key(&mut self, key: KeyEvent) {
        self.notice = None;
        match (key.code, key.modifiers == KeyModifiers::CONTROL, &mut self.popup) {
            (Char('c'), true, _) => self.wish = Some(Wish::Quit),
            (Char('z'), true, _) => self.wish = Some(Wish::Suspend),
            (_, _, Some(popup)) => {
                let verdict = popup.key(key);
                self.conclude(verdict);
            }
            (code, false, None) => self.press(code),
            _ => {}
        }
    }

    fn press(&mut self, key: KeyCode) {
        let cancels = key == KeyCode::Esc && self.slot().jobs.activity().is_some();
        match self.slot_mut().screen_mut().filter(|_| !cancels).and_then(|screen| screen.press(key))
        {
            Some(reply) => self.obey(reply),
            None => lookup(self.table(), key).into_iter().for_each(|action| self.act(action)),
        }
    }

    fn mouse(&mut self, mouse: MouseEvent) -> bool {
        let wheel = match mouse.kind {
            MouseEventKind::ScrollUp => Some(KeyCode::Up),
            MouseEventKind::ScrollDown => Some(KeyCode::Down),
            MouseEventKind::Down(MouseButton::Left) => None,
            _ => return false,
        };
        let at = Position::new(mouse.column, mouse.row);
        let hits: Vec<Target> = self
            .targets
            .borrow()
            .iter()
            .filter(|(area, _)| area.contains(at))
            .map(|(_, target)| target.clone())
            .collect();
        for target in
            hits.into_iter().filter(|target| wheel.is_none() || matches!(target, Target::Pane(_)))
        {
            match (target, &mut self.popup) {
                (Target::Row(row), Some(popup)) => {
                    let verdict = popup.click(row);
                    self.conclude(verdict);
                }
                (Target::Key(key), _) => self.key(key.into()),
                (target, _) => self
                    .slot_mut()
                    .screen_mut()
                    .into_iter()
                    .for_each(|screen| screen.click(&target)),
            }
        }
        wheel.into_iter().for_each(|key| self.key(key.into()));
        true
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Tab(tab) => self.visit(tab),
            Action::Play => self.toggle_play(),
            Action::Faster | Action::Slower => {
                self.pace = self
                    .pace
                    .saturating_add_signed(if matches!(action, Action::Faster) { 1 } else { -1 })
                    .min(PACES.len() - 1);
                self.next_step = self.next_step.map(|_| self.one_pace_later());
                self.notice = Some(format!(
                    "Play takes a step every {} s.",
                    PACES[self.pace] as f64 / 1000.0
                ));
            }
            Action::Escape if self.slot().jobs.activity().is_some() => {
                self.slot_mut().cancel();
                (self.notice, self.next_step, self.is_starting) =
                    (Some("Cancelled.".into()), None, false);
            }
            Action::Escape => self.slot_mut().ascend(),
            Action::Edit => {
                self.popup = self.slot().screen().map(|screen| Popup::Form(screen.form()))
            }
            Action::Examples => self.popup = Some(Popup::Examples(Examples::new())),
            Action::Tour if self.current == TOUR => self.visit(self.before_tour),
            Action::Tour => {
                (self.before_tour, self.current, self.next_step) = (self.current, TOUR, None);
                if self.slot().is_empty() {
                    self.turn_page(|_| true);
                }
            }
            Action::NextStop => self.turn_page(Guide::forward),
            Action::PreviousStop => self.turn_page(|guide| {
                guide.back();
                true
            }),
            Action::Help => {
                let own = self.slot().screen().map(|screen| screen.bindings()).unwrap_or_default();
                self.popup = Some(Popup::Help(Help::new(
                    own,
                    self.table().into_iter().map(Binding::described).collect(),
                )));
            }
            Action::Quit => self.wish = Some(Wish::Quit),
        }
    }

    fn turn_page(&mut self, turn: impl FnOnce(&mut Guide) -> bool) {
        let guide = self.guide.get_or_insert_with(|| Guide::new(Tour::built_in()));
        let before = guide.scene().setup.line;
        if !turn(guide) {
            self.notice = Some(
                "That was the last stop. Keys 1 to 7 open the screens, and o has examples.".into(),
            );
            return self.visit(self.before_tour);
        }
        let setup = guide.scene().setup.clone();
        if setup.line != before || self.slot().is_empty() {
            self.next_step = None;
            self.slot_mut().follow(setup.request);
        }
    }

    /// From the overview, a tab follows its problem, unless the user has put their own there.
    fn visit(&mut self, tab: usize) {
        let link = self
            .slot()
            .screen()
            .filter(|_| self.current != TOUR)
            .and_then(|screen| screen.link(tab));
        (self.current, self.next_step, self.is_starting) = (tab, None, false);
        let slot = self.slot_mut();
        match link {
            Some(link)
                if slot.is_empty()
                    || slot.linked.as_ref().is_some_and(|linked| *linked != link) =>
            {
                slot.follow(link)
            }
            _ if slot.is_empty() => slot.open(Request::default_for(&TABS[tab].to_lowercase())),
            _ => {}
        }
    }

    fn open(&mut self, request: Request) {
        if self.current != TOUR {
            self.current = tab_of(&request);
        }
        self.next_step = None;
        self.slot_mut().open(request);
    }

    fn obey(&mut self, reply: Reply) {
        match reply {
            Reply::Done => {}
            Reply::Notice(notice) => self.notice = Some(notice),
            Reply::Open(request) => self.open(request),
            Reply::Descend(crumb, opener) => {
                self.next_step = None;
                self.slot_mut().start(Some(crumb), opener);
            }
            Reply::Ask(question) => self.popup = Some(Popup::Form(Form::asking(question))),
        }
    }

    fn conclude(&mut self, verdict: Verdict) {
        match verdict {
            Verdict::Stay => {}
            Verdict::Close => {
                if matches!(self.popup.take(), Some(Popup::Form(_))) && self.slot().is_opening() {
                    self.slot_mut().cancel();
                }
            }
            Verdict::Quit => self.wish = Some(Wish::Quit),
            Verdict::Example(request) => {
                (self.popup, self.current) = (None, tab_of(&request));
                self.open(request);
            }
            // The form stays up until the screen is ready, in case it has to show an error.
            Verdict::Submit(request) => self.open(request),
            Verdict::Answer(question, text) => match self
                .slot_mut()
                .screen_mut()
                .map_or(Ok(Reply::Done), |screen| screen.answer(question, &text))
            {
                Ok(reply) => {
                    self.popup = None;
                    self.obey(reply);
                }
                Err(error) => self.complain(error),
            },
        }
    }

    fn complain(&mut self, error: Error) {
        match (&mut self.popup, &self.guide) {
            (Some(Popup::Form(form)), _) => form.reject(error),
            (_, Some(guide)) if self.current == TOUR && self.slots[TOUR].linked.is_some() => {
                self.notice =
                    Some(format!("line {}: {}", guide.scene().setup.line, error.message()))
            }
            _ => self.notice = Some(error.message().into()),
        }
    }

    /// Takes in whatever the workers have finished.
    pub fn poll(&mut self) {
        for index in 0..self.slots.len() {
            if let Some(opened) =
                self.slots[index].finish_opening().filter(|_| index == self.current)
            {
                self.opened(opened);
            }
            if let Err(error) = self.slots[index].poll() {
                self.notice = Some(error.message().into());
            }
        }
    }

    fn opened(&mut self, opened: Result<()>) {
        let was_starting = std::mem::take(&mut self.is_starting);
        match opened {
            Ok(()) => drop(
                self.popup
                    .take_if(|popup| matches!(popup, Popup::Form(form) if form.is_submitted())),
            ),
            Err(error) if was_starting && self.current != TOUR => {
                self.wish = Some(Wish::Fail(error))
            }
            Err(error) => self.complain(error),
        }
    }

    fn one_pace_later(&self) -> Instant {
        Instant::now() + Duration::from_millis(PACES[self.pace])
    }

    fn toggle_play(&mut self) {
        if self.next_step.take().is_some() {
            return;
        }
        let at_end = self
            .slot_mut()
            .screen_mut()
            .filter(|screen| screen.can_advance() == Some(false))
            .map(|screen| screen.rewind());
        self.next_step = Some(at_end.map_or_else(Instant::now, |()| self.one_pace_later()));
    }

    /// How long the loop may sleep if nothing happens; `None` for ever.
    pub fn next_tick(&self) -> Option<Duration> {
        let step = self.next_step.map(|due| due.saturating_duration_since(Instant::now()));
        [step, self.slot().jobs.activity().map(|_| PROGRESS_REDRAW)].into_iter().flatten().min()
    }

    /// Takes the next step of play, if one is due.
    pub fn tick(&mut self) -> bool {
        if self.next_step.is_none_or(|due| due > Instant::now()) {
            return false;
        }
        if self.popup.is_none() {
            self.press(KeyCode::Right);
        }
        let goes_on = self.slot().screen().and_then(|screen| screen.can_advance()) == Some(true);
        self.next_step = goes_on.then(|| self.one_pace_later());
        true
    }
}
