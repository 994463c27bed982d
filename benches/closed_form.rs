//! Times one closed form for `benches/run`: prints the seconds that a call takes, and its answer.

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};

use wint::{Format, Method, formula};

/// A batch is short, so that some run undisturbed. The peers are timed in the same way.
const BATCH: Duration = Duration::from_millis(1);
const BATCHES: usize = 15;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [method, m, e, digits] = arguments.as_slice() else {
        eprintln!("Run benches/run, which calls this with METHOD M E DIGITS.");
        return Ok(());
    };
    let (format, method) = (
        Format::new(m.parse()?, e.parse()?)?,
        method.parse::<Method>()?,
    );
    let digits = digits.parse()?;
    let call = || formula::mre(black_box(format), black_box(method), black_box(digits));

    // The first call computes the constants.
    let answer = call()?;
    let batch = |_| {
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed() < BATCH {
            drop(black_box(call()));
            calls += 1;
        }
        start.elapsed().as_secs_f64() / f64::from(calls)
    };
    let seconds = (0..BATCHES).map(batch).fold(f64::INFINITY, f64::min);
    println!("{seconds} {answer}");
    Ok(())
}
