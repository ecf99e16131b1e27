//! The set-up for Neovim, in a real Neovim.

use crate::sandbox::Sandbox;
use crate::{Verdict, transcript};

pub fn try_set_up(set_up: &str, sandbox: &Sandbox) -> Verdict {
    sandbox.write("init.lua", set_up);
    sandbox.write("user.lua", include_str!("user.lua"));
    sandbox.write("sum.wacc", "begin\nint total=1;\nexit totl\nend\n");
    sandbox.succeeds("nvim --headless -n -u init.lua sum.wacc -S user.lua < /dev/null")?;
    let saved = sandbox.run("cat sum.wacc", "").output;
    transcript::compare("begin\n  int sum = 1;\n  exit sum\nend\n", &saved)
}
