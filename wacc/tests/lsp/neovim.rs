//! The manual's set-up, in a real Neovim.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use wacc_tests::oracle;

const MANUAL: &str = include_str!("../../../docs/editors.md");

#[test]
fn the_documented_set_up_works() {
    let Some(neovim) = oracle::find("nvim") else {
        return;
    };
    let (_, rest) = MANUAL.split_once("```lua").unwrap();
    let (set_up, _) = rest.split_once("```").unwrap();
    let home = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("init.lua", set_up),
        ("user.lua", include_str!("user.lua")),
        ("sum.wacc", "begin\nint total=1;\nexit totl\nend\n"),
    ] {
        fs::write(home.path().join(name), text).unwrap();
    }
    let mut path = vec![Path::new(crate::WACC).parent().unwrap().to_owned()];
    path.extend(env::split_paths(&env::var_os("PATH").unwrap()));
    let folders = ["CACHE", "CONFIG", "DATA", "STATE"];
    oracle::output_of(
        Command::new(neovim)
            .args([
                "--headless",
                "-n",
                "-u",
                "init.lua",
                "sum.wacc",
                "-S",
                "user.lua",
            ])
            .current_dir(&home)
            .env("PATH", env::join_paths(path).unwrap())
            .envs(folders.map(|folder| (format!("XDG_{folder}_HOME"), home.path())))
            .stdin(Stdio::null()),
    );
    let saved = fs::read_to_string(home.path().join("sum.wacc")).unwrap();
    assert_eq!(saved, "begin\n  int sum = 1;\n  exit sum\nend\n");
}
