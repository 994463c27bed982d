//! A progress bar on standard error, for long runs on a terminal.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A run that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);

/// Takes the intervals visited and their total. Dropping it clears the bar.
pub fn bar() -> impl Fn(u64, u64) + Sync {
    let (start, bar) = (Instant::now(), OnceLock::new());
    move |visited, total| {
        if start.elapsed() >= PATIENCE {
            bar.get_or_init(|| new(visited, total))
                .set_position(visited);
        }
    }
}

/// indicatif draws nothing unless standard error is a terminal.
fn new(visited: u64, total: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("visiting intervals {wide_bar} {percent:>3}%, {eta} left")
            .expect("the template is well formed");
    let bar = ProgressBar::new(total)
        .with_style(style)
        .with_position(visited)
        .with_finish(ProgressFinish::AndClear);
    bar.reset_eta();
    bar
}
