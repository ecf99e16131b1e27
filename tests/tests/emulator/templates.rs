//! Random assembly for every class of instruction, with no unpredictable form.
//!
//! It is text for GNU as, so that it owes nothing to our own model of the instruction set.
//!
//! | In a template | Becomes |
//! |---|---|
//! | `(x\|y)` | one of the choices |
//! | `<1,31>` | a number in that range |
//! | `R` | any register but `pc` |
//! | `A`, `B`, `C`, and the pair `E`, `F` | five different registers |
//! | `L` | a list of registers without `A` |
//! | `O` | a flexible second operand |
//! | `?` | a condition, or none |

use fastrand::Rng;

pub const CLASSES: &[&str] = &[
    // Data processing, of which the translator has the most forms.
    "(add|adc|sub|sbc|rsb|rsc)(s|)? R, R, O",
    "(add|adc|sub|sbc|rsb|rsc)(s|)? A, (A, O|R, A)",
    "(and|eor|orr|bic)(s|)? (R, R|A, A), O",
    "(mov|mvn)(s|)? R, O",
    "(cmp|cmn|tst|teq)? R, O",
    "(add|sub|eor)(s|)? R, (pc, R|R, pc)",
    "(clz|rev|rev16|revsh)? R, R",
    // Multiplication.
    "(mul(s|)? R|mla(s|)? R, R), R, R",
    "((u|s)(mull|mlal)(s|)|umaal|smlal(b|t)(b|t)|sml(a|s)ld(x|))? A, B, R, R",
    "(smul(b|t|w)(b|t)|smu(a|s)d(x|)|smmul(r|)|usad8)? R, R, R",
    "(smla(b|t|w)(b|t)|sml(a|s)d(x|)|smml(a|s)(r|)|usada8)? R, R, R, R",
    // Media and saturation.
    "q(d|)(add|sub)? R, R, R",
    "(s|u)(add16|asx|sax|sub16|add8|sub8)? R, R, R",
    "(q|sh|uq|uh)(add16|asx|sax|sub16|add8|sub8)? R, R, R",
    "(ssat? R, #<1,32>|usat? R, #<0,31>), R(|, lsl #<0,31>|, asr #<1,32>)",
    "(ssat16? R, #<1,16>|usat16? R, #<0,15>), R",
    "(pkhbt? R, R, R, lsl #<0,31>|pkhtb? R, R, R, asr #<1,32>|sel? R, R, R)",
    "(s|u)xt((b|h|b16)? R|a(b|h|b16)? R, R), R, ror #(0|8|16|24)",
    // Loads and stores. Only single ones may be unaligned under QEMU.
    "ldr A, =scratch+<120,135>; (ldr|str)(|b|h)? (R, [A, #<-63,63>]|B, [A, #<-63,63>]!)",
    "ldr A, =scratch+<120,135>; (ldr(|b|h|sb|sh|t|bt)|str(|b|h|t|bt))? B, [A], #<-63,63>",
    "ldr A, =scratch+<120,135>; and C, C, #15; (ldr|str)(|b)? \
     (R, [A, (-|)C, (lsl|lsr|asr) #<1,2>]|B, [A, (-|)C, lsl #<0,2>]!|B, [A], (-|)C, lsl #<0,2>)",
    "ldr A, =scratch+<120,135>; and C, C, #63; (ldr(h|sb|sh)|strh)? \
     (R, [A, (-|)C]|B, [A, (-|)C]!|B, [A], (-|)C|R, [A, #<-63,63>])",
    "ldr A, =scratch+128; and C, C, #56; (ldrd|strd)? E, F, \
     ([A, #8*<-7,7>](!|)|[A], #8*<-7,7>|[A, (-|)C](!|)|[A], (-|)C)",
    "ldr A, =scratch+4*<30,33>; (ldm|stm)(ia|ib|da|db)? (A(!|), {L}|A, {A, B, C})",
    "ldr A, =scratch+4*<30,33>; swp(b|)? (B, C|B, B), [A]",
    "ldr A, =scratch+128; setend be; (ldr|str)(|h|b)? B, [A, #<-9,9>]; setend le",
    "ldr? R, =<0,999999999>",
    // Exclusive access, which succeeds or fails.
    "ldr A, =scratch+128; ldrex? B, [A]; (nop|nop|clrex|add A, A, #8); strex? C, E, [A]; clrex",
    "ldr A, =scratch+<120,135>; ldrexb? B, [A]; strexb? C, E, [A]; strexb F, B, [A]; clrex",
    "ldr A, =scratch+2*<60,67>; ldrexh? B, [A]; strexh? C, E, [A]; clrex",
    "ldr A, =scratch+128; ldrexd? E, F, [A]; add F, F, B; strexd? C, E, F, [A]; clrex",
    // Status, control and hints.
    "mrs? R, cpsr",
    "msr? cpsr_(f|s|fs|c), (R|#<0,255>*0x1000000|#<0,255>*0x10000)",
    "(b|bl)? 1f; mvn R, R; 1:",
    "adr A, 1f; (bx? A|blx? A|bxj? A|mov? pc, A); mvn R, R; 1:",
    "adr B, 1f; ldr A, =scratch; str B, [A]; (ldr? pc, [A]|ldm? A, {pc}); mvn R, R; 1:",
    "(nop?|yield?|sev?|pld [R, #<-99,99>]|mcr? p15, 0, R, c7, c10, (4|5))",
];

pub const V7_CLASSES: &[&str] = &[
    "mov(w|t)? R, #<0,65535>",
    "(s|u)div? R, R, R",
    "mls? R, R, R, R",
    "((bfi|sbfx|ubfx)? R,|bfc? ) R, (#<0,16>, #<1,16>|#<0,31>, #1|#0, #32|#24, #8)",
    "(rbit? R, R|dmb|dsb (sy|ish)|isb)",
];

const OPERAND: &str = "(R|R|#<0,255>|#<0,255>, (2|4|8|16|24|30)|R, rrx|R, (lsl|ror) #<1,31>\
                       |R, (lsr|asr) #(32|<1,32>|<1,32>)|R, (lsl|lsr|asr|ror) R)";
const CONDITION: &str = "(||(eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le))";

/// A random instance of `template`.
pub fn instantiate(template: &str, random: &mut Rng) -> String {
    let pair = 2 * random.u8(..6);
    let mut others: Vec<_> = (0..15).filter(|register| register & !1 != pair).collect();
    random.shuffle(&mut others);
    expand(
        template,
        [others[0], others[1], others[2], pair, pair + 1],
        random,
    )
}

fn expand(template: &str, named: [u8; 5], random: &mut Rng) -> String {
    let (mut text, mut rest) = (String::new(), template.chars());
    while let Some(letter) = rest.next() {
        text += &match letter {
            '(' => {
                let choices = split_choices(&mut rest);
                expand(&choices[random.usize(..choices.len())], named, random)
            }
            '<' => {
                let range: String = rest.by_ref().take_while(|&each| each != '>').collect();
                let (low, high) = range.split_once(',').unwrap();
                random
                    .i32(low.parse::<i32>().unwrap()..=high.parse().unwrap())
                    .to_string()
            }
            'R' => format!("r{}", random.u8(..15)),
            'L' => {
                let is_listed =
                    |&each: &u8| each == named[1] || (each != named[0] && random.bool());
                let list: Vec<_> = (0..15)
                    .filter(is_listed)
                    .map(|each| format!("r{each}"))
                    .collect();
                list.join(", ")
            }
            'O' => expand(OPERAND, named, random),
            '?' => expand(CONDITION, named, random),
            _ => match "ABCEF".find(letter) {
                Some(index) => format!("r{}", named[index]),
                None => letter.to_string(),
            },
        };
    }
    text
}

/// Consumes a group up to its closing bracket.
fn split_choices(rest: &mut impl Iterator<Item = char>) -> Vec<String> {
    let (mut choices, mut depth) = (vec![String::new()], 0);
    for letter in rest {
        match (letter, depth) {
            (')', 0) => break,
            ('|', 0) => choices.push(String::new()),
            _ => {
                depth += i32::from(letter == '(') - i32::from(letter == ')');
                choices.last_mut().unwrap().push(letter);
            }
        }
    }
    choices
}
