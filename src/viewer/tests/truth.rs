//! The screen says what is so, and says each number in one way.

use std::fs;

use super::harness::TestWindow;

#[test]
fn the_top_bar_and_a_lessons_card_give_one_temperature() {
    let mut window = TestWindow::new();
    let path = window.folder.path().join("lesson.toml");
    let text = "title = 'T'\nquestion = 'Q'\nanswer = 'A'
        [scenario]\nstart = 'thermal'\nevents = 6
        [[steps]]\ntext = 'S'\nuntil = 30\nspeed = 1000
        expect = [{ that = 'temperature', between = [0, 500] }]";
    fs::write(&path, text).unwrap();

    window.drop_file(path);
    window.click(&["Start"]);
    window.wait(|state| state.snapshot.time == 30.0);

    let number = window.state().snapshot.main.temperature_text().unwrap();
    assert!(window.shows(&format!("T = {number} MeV")));
    assert!(window.shows(&format!("temperature in MeV: {number}")));
}
