//! Unix signals, suspending, and a terminal that hangs up.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, raise};

use super::message::Message;
use super::terminal;
use crate::error::{Error, Result};

pub fn watch(sender: &Sender<Message>) -> io::Result<()> {
    watch_signals(sender.clone())?;
    watch_hang_up(sender.clone())
}

fn watch_signals(sender: Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT])?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            let message = match signal {
                SIGTSTP => Message::Suspend,
                SIGCONT => Message::Resume,
                _ => Message::Signal(signal),
            };
            if sender.send(message).is_err() {
                break;
            }
        }
    })?;
    Ok(())
}

/// No SIGHUP comes if the terminal is not the controlling one, and crossterm would then spin.
fn watch_hang_up(sender: Sender<Message>) -> io::Result<()> {
    thread::Builder::new().spawn(move || {
        let stdout = io::stdout();
        // Asking for no events makes `poll` return only on a hang-up or an error.
        let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = sender.send(Message::HungUp);
        }
    })?;
    Ok(())
}

/// What Ctrl-Z does outside raw mode. The whole group stops, with a `cargo run` or a pipe in it.
pub fn suspend_group() -> io::Result<()> {
    terminal::give_back();
    Ok(kill_current_process_group(Signal::TSTP)?)
}

pub fn stop_self() -> io::Result<()> {
    terminal::give_back();
    raise(SIGSTOP)
}

/// Dying of the signal itself tells the shell what happened.
pub fn die_of(signal: i32) -> Result<()> {
    emulate_default_handler(signal).map_err(|error| Error::system(error.to_string()))
}
