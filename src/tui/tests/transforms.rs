//! The Tree screen on a transform.

use super::open;

#[test]
fn the_example_can_be_followed_whole_and_back() {
    for algorithm in ["ntt", "schonhage-strassen", "furer"] {
        let mut screen = open(&format!("tree --algorithm {algorithm}"));
        let mut frames = vec![screen.text()];
        while !screen.text().contains("x·y = 7006652") {
            screen = screen.keys("→").shows("a small model, not the engine");
            let text = screen.text();
            assert!(!text.contains(['…', '↓']) || !text.contains("for more"), "{text}");
            assert!(!frames.contains(&text), "{text}");
            frames.push(text);
        }
        for frame in frames.iter().rev() {
            assert_eq!(screen.text(), *frame);
            screen = screen.keys("←");
        }
    }
}

#[test]
fn a_goes_on_from_toom_to_the_transforms_and_round() {
    let screen = open("tree --algorithm toom8").keys("a").shows("Transform (ntt)");
    let screen = screen.keys("a").shows("Schönhage").keys("a").shows("Fürer");
    screen.keys("a").shows("Naive").keys("A r").shows("Fürer  10011010010");
}

#[test]
fn a_pointwise_product_opens_as_one_of_its_own() {
    let screen = open("tree --algorithm schonhage-strassen").keys("Enter").shows("in part 3");
    screen.keys("s s ↓ Enter").shows("Karatsuba  1234 × 5678").keys("Esc").shows("point by point");
    open("tree 7^200 3^400 --algorithm schonhage-strassen").keys("s s Enter").shows("1 cut");
}

#[test]
fn long_operands_show_the_engine_and_short_ones_can() {
    let screen = open("tree 7^3000 3^4000 --algorithm ntt").shows("the engine's own plan");
    screen.keys("v").shows("too long for a small model").keys("s → >").shows("prime 2 of 3");
    open("tree --algorithm ntt").keys("v").shows("L = 16").keys("s s s s").shows("= 7006652");
    open("tree --algorithm schonhage-strassen").keys("v").shows("does not make this product");
}

#[test]
fn going_down_from_a_long_step_ends_in_the_transform() {
    let screen = open("newton -d 40000 --step 14").keys("Enter End ← Enter");
    screen.shows("the engine's own plan").shows("This is how the program makes this product");
}
