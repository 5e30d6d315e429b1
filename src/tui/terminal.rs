//! The real terminal: taking it over, the event loop, and giving it back on every way out.

use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::app::{App, Wish};
use super::{Message, Options, Start};
use crate::error::{Error, Result};

/// Bad arguments found within this time are reported without the screen ever flashing up.
const QUIET_START: Duration = Duration::from_millis(200);
/// A flood of input is handled for at most this long before the screen is drawn.
const FRAME: Duration = Duration::from_millis(30);

static TAKEN_OVER: AtomicBool = AtomicBool::new(false);

pub fn run(start: Start, options: Options) -> Result<()> {
    let (sender, messages) = mpsc::channel();
    let mut app = App::new(start, options, sender.clone());
    let deadline = Instant::now() + QUIET_START;
    while app.is_starting()
        && messages.recv_timeout(deadline.saturating_duration_since(Instant::now())).is_ok()
    {
        app.poll();
    }
    if let Some(Wish::Fail(error)) = app.take_wish() {
        return Err(error);
    }
    restore_on_panic();
    let ending = event_loop(&mut app, options, &sender, &messages);
    give_back();
    match ending.map_err(|error| Error::system(format!("cannot use the terminal: {error}")))? {
        Ending::Failed(error) => Err(error),
        // Dying of the signal itself tells the shell what happened.
        #[cfg(unix)]
        Ending::Signalled(signal) => signal_hook::low_level::emulate_default_handler(signal)
            .map_err(|error| Error::system(error.to_string())),
        _ => Ok(()),
    }
}

enum Ending {
    Quit,
    Signalled(i32),
    Failed(Error),
}

fn event_loop(
    app: &mut App,
    options: Options,
    sender: &Sender<Message>,
    messages: &Receiver<Message>,
) -> io::Result<Ending> {
    #[cfg(unix)]
    unix::watch(sender)?;
    let mut screen = take_over(options)?;
    // This starts listening for resizes, so that none is lost between the first frame and the thread.
    event::poll(Duration::ZERO)?;
    let keys = sender.clone();
    std::thread::Builder::new().spawn(move || {
        while event::read().is_ok_and(|event| keys.send(Message::Input(event)).is_ok()) {}
        keys.send(Message::End(None))
    })?;
    let mut is_stale = true;
    loop {
        // Between Ctrl-Z and the stop itself, the terminal is already the shell's.
        if std::mem::take(&mut is_stale) && TAKEN_OVER.load(SeqCst) {
            screen.draw(|frame| app.draw(frame.buffer_mut()))?;
        }
        let first = app.next_tick().map_or_else(
            || messages.recv().map_err(Into::into),
            |wait| messages.recv_timeout(wait),
        );
        if matches!(first, Err(RecvTimeoutError::Timeout)) {
            is_stale = true;
        }
        // Everything that is waiting is handled before the next drawing, so a held key builds no backlog.
        let began = Instant::now();
        for message in first.into_iter().chain(std::iter::from_fn(|| {
            (began.elapsed() < FRAME).then(|| messages.try_recv().ok())?
        })) {
            match message {
                Message::Input(event) => is_stale |= app.handle(&event),
                Message::Wake => is_stale = true,
                Message::End(signal) => return Ok(signal.map_or(Ending::Quit, Ending::Signalled)),
                #[cfg(unix)]
                Message::Suspend => unix::stop_self()?,
                #[cfg(unix)]
                Message::Resume => (screen, is_stale) = (take_over(options)?, true),
            }
            app.poll();
            match app.take_wish() {
                Some(Wish::Quit) => return Ok(Ending::Quit),
                Some(Wish::Fail(error)) => return Ok(Ending::Failed(error)),
                #[cfg(unix)]
                Some(Wish::Suspend) => unix::suspend_group()?,
                _ => {}
            }
        }
        is_stale |= app.tick();
    }
}

/// ratatui's own drop would print, and so panic, if the terminal is gone.
fn take_over(
    options: Options,
) -> io::Result<ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>> {
    // After a stop that could not be caught, the shell has reset modes that crossterm believes are set.
    terminal::disable_raw_mode()?;
    TAKEN_OVER.store(true, SeqCst);
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
    // An old Windows console has no bracketed paste, and works without it.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    if options.mouse {
        execute!(io::stdout(), EnableMouseCapture)?;
    }
    Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))
        .map(ManuallyDrop::new)
}

/// Each step is tried whatever became of the others; there may be no terminal left to restore.
fn give_back() {
    if TAKEN_OVER.swap(false, SeqCst) {
        let _ = execute!(io::stdout(), DisableMouseCapture);
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(
            io::stdout(),
            style::SetAttribute(style::Attribute::Reset),
            LeaveAlternateScreen,
            cursor::Show
        );
        let _ = terminal::disable_raw_mode();
    }
}

/// A panic on any thread ends the program, with its message on the restored screen.
fn restore_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // Holding the lock keeps the drawing thread from writing over the message.
        let _stdout = io::stdout().lock();
        give_back();
        report(panic);
        std::process::exit(101);
    }));
}

#[cfg(unix)]
mod unix {
    use std::io;
    use std::sync::mpsc::Sender;

    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::process::{Signal, kill_current_process_group};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP};

    use super::Message;

    pub fn watch(sender: &Sender<Message>) -> io::Result<()> {
        let mut signals = signal_hook::iterator::Signals::new([
            SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT,
        ])?;
        let (for_signals, for_hangup) = (sender.clone(), sender.clone());
        std::thread::Builder::new().spawn(move || {
            signals.forever().try_for_each(|signal| {
                for_signals.send(match signal {
                    SIGTSTP => Message::Suspend,
                    SIGCONT => Message::Resume,
                    _ => Message::End(Some(signal)),
                })
            })
        })?;
        // No SIGHUP comes if the terminal is not the controlling one, and crossterm would then spin.
        // Asking for no events makes `poll` return only on a hangup or an error.
        std::thread::Builder::new().spawn(move || {
            let stdout = io::stdout();
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            watched[0]
                .revents()
                .contains(PollFlags::HUP)
                .then(|| for_hangup.send(Message::End(None)))
        })?;
        Ok(())
    }

    /// What Ctrl-Z does outside raw mode. The whole group stops, with a `cargo run` or a pipe in it.
    pub fn suspend_group() -> io::Result<()> {
        super::give_back();
        Ok(kill_current_process_group(Signal::TSTP)?)
    }

    pub fn stop_self() -> io::Result<()> {
        super::give_back();
        signal_hook::low_level::raise(SIGSTOP)
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use super::*;

    /// Runs itself again on a pseudo-terminal, where it panics on a worker thread.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal() {
        const CHILD: &str = "RADICAND_TEST_PANIC";
        if std::env::var_os(CHILD).is_some() {
            restore_on_panic();
            let _screen = take_over(Options::new(false, true)).unwrap();
            std::thread::spawn(|| panic!("on purpose")).join().unwrap()
        }
        let pty = portable_pty::native_pty_system().openpty(Default::default()).unwrap();
        let before = pty.master.get_termios();
        let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env(CHILD, "1");
        command.env("RUST_BACKTRACE", "0");
        let status = pty.slave.spawn_command(command).unwrap().wait().unwrap();
        drop(pty.slave);
        let mut output = Vec::new();
        let _ = pty.master.try_clone_reader().unwrap().read_to_end(&mut output);
        let mut parser = vt100::Parser::default();
        parser.process(&output);
        let screen = parser.screen();
        assert_eq!(status.exit_code(), 101);
        assert!(
            String::from_utf8_lossy(&output).contains("\x1b[?1049h")
                && screen.contents().contains("on purpose")
        );
        assert!(
            !screen.alternate_screen()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        );
        assert_eq!(pty.master.get_termios(), before);
    }
}
