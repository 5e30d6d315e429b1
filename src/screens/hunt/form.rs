//! The form that changes the hunt.

use super::request::{HuntRequest, Quarry, Sought};
use crate::error::Error;
use crate::explore::hunt::Sequence;
use crate::explore::overview::COURSE_AD;
use crate::real::count;
use crate::view::form::{FormBuilder, optional, or, or_blank};
use crate::view::screen::{Form, Open};

pub fn form<S: Open<Request = HuntRequest>>(request: &HuntRequest) -> Form {
    const NUMBER_HINT: &str = "an expression, or @PATH for a file of digits";
    const DECIMALS_HINT: &str = "leave it empty for 2000, or for all of a file";
    const SEQUENCE_HINT: &str =
        "leave it empty to look for all that are known, and for unknown ones";
    const B_FILE_HINT: &str = "the path of an OEIS b-file, to look for its sequence";
    let HuntRequest { quarry, decimals, sought, .. } = request;
    let (sequence, b_file) = match sought {
        Sought::Everything => (None, None),
        Sought::Known(sequence) => (Some(sequence.name()), None),
        Sought::Listed(path) => (None, Some(path.display())),
    };
    let mut form = FormBuilder::<S>::new(HuntRequest {
        needle: None,
        cursor: None,
        width: None,
        term: 0,
        ..request.clone()
    });
    form.field("number", quarry.text(), NUMBER_HINT, |request, text| {
        // Digits that were computed stay whole, though the field shows only their start.
        if text != request.quarry.text() {
            request.quarry = Quarry::parse(or(text, COURSE_AD))?;
        }
        Ok(())
    });
    form.field("decimals", or_blank(*decimals), DECIMALS_HINT, |request, text| {
        request.decimals = optional(text, count)?;
        Ok(())
    });
    form.field("sequence", or_blank(sequence), SEQUENCE_HINT, |request, text| {
        request.sought = optional(text, Sequence::named)?.map_or(Sought::Everything, Sought::Known);
        Ok(())
    });
    form.field("b-file", or_blank(b_file), B_FILE_HINT, |request, text| {
        match request.sought {
            _ if text.is_empty() => {}
            Sought::Known(_) => {
                return Err(Error::input("give a sequence or a b-file, not both"));
            }
            _ => request.sought = Sought::Listed(text.into()),
        }
        Ok(())
    });
    form.finish()
}
