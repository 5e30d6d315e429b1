mod notation;
mod outcomes;
mod values;
