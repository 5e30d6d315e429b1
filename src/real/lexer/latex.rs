//! The commands of a formula that was pasted from LaTeX. Its braces are brackets already.

use super::cursor::Lexer;
use super::token::Token;
use crate::error::Result;
use crate::real::constants::Constant;
use crate::real::functions::sqrt::SQRT;
use crate::real::program::Literal;

impl Lexer<'_> {
    /// A backslash, and what it begins.
    pub fn command(&mut self) -> Result<()> {
        let start = self.at;
        self.at += 1;
        let name = self.take_while(|letter| letter.is_ascii_alphabetic());
        let token = match name {
            // Spacing, and the marks around a whole formula.
            "" if [",", ";", ":", "!", " ", "(", ")", "[", "]"]
                .iter()
                .any(|mark| self.take(mark)) =>
            {
                return Ok(());
            }
            "" if self.rest().starts_with(['{', '}', '|']) => return Ok(()),
            "" => {
                return self.fail(start, "a backslash has no meaning here; division is written /");
            }
            "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "quad"
            | "displaystyle" => return Ok(()),
            "mathrm" | "operatorname" | "text" if self.take("{") => {
                let name_start = self.at;
                self.word()?;
                let is_a_name = self.at > name_start && self.take("}");
                return if is_a_name {
                    Ok(())
                } else {
                    self.fail(start, "a name should stand in these braces")
                };
            }
            "frac" | "dfrac" | "tfrac" => {
                self.push(Token::Fraction, start);
                self.bare_digits(2);
                return Ok(());
            }
            "sqrt" if self.rest().starts_with('[') => Token::IndexedRoot,
            "sqrt" => Token::Radical(&SQRT),
            "cdot" | "times" => Token::Times,
            "div" => Token::Over,
            "lvert" | "rvert" | "vert" => Token::Bar,
            "degree" => Token::Degree,
            "varphi" => Token::Constant(Constant::Phi),
            "theta" => Token::Letter('θ'),
            "alpha" => Token::Letter('α'),
            "lambda" => Token::Letter('λ'),
            _ => {
                self.at = start + 1;
                return self.word();
            }
        };
        self.push(token, start);
        Ok(())
    }

    /// In `\frac12` each digit is an argument of its own.
    fn bare_digits(&mut self, most: usize) {
        self.take_while(|space| space == ' ');
        for digit in self.rest().chars().take(most).map_while(|digit| digit.to_digit(10)) {
            self.push(Token::Number(Literal::new(digit.into(), 0)), self.at);
            self.at += 1;
        }
    }
}
