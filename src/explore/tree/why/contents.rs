//! Which pages a tree has, in which order.

use super::cut::Cut;
use super::{calls, karatsuba, toom};
use crate::explore::tree::product::Tree;
use crate::explore::tree::splitting::Splitting;
use crate::explore::why::{Book, Topic};

impl Tree {
    /// The chapter that explains its splitting.
    pub fn topic(&self) -> Topic {
        match self.scheme.splitting {
            Splitting::Naive | Splitting::Karatsuba => Topic::Karatsuba,
            Splitting::Toom(_) => Topic::Toom,
        }
    }

    /// The arguments, in the numbers of the call at `path`.
    pub fn why(&self, path: &[usize]) -> Book {
        let mut book = self.why_karatsuba(path);
        let parts = self.scheme.splitting.parts().max(3);
        book.chapter(Topic::Toom, toom::pages(&Cut::new(self, path, Splitting::Toom(parts))));
        book
    }

    /// Only those for Karatsuba's method.
    pub fn why_karatsuba(&self, path: &[usize]) -> Book {
        let mut book = Book::default();
        book.chapter(
            Topic::Karatsuba,
            karatsuba::pages(&Cut::new(self, path, Splitting::Karatsuba)),
        );
        book.chapter(Topic::Calls, calls::pages(self));
        book
    }
}
