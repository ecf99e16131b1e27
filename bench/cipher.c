/* The C twin of cipher.wacc, with the same run-time checks. */
#include "wacc.h"

static int is_upper(int c) { return c >= 'A' && c <= 'Z'; }
static int is_lower(int c) { return c >= 'a' && c <= 'z'; }
static int is_vowel(int c) { return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u'; }

static int shift(int c, int by) {
  int upper = is_upper(c), lower = is_lower(c);
  if (upper) return chr(add(rem(add(sub(c, 'A'), by), 26), 'A'));
  if (lower) return chr(add(rem(add(sub(c, 'a'), by), 26), 'a'));
  return c;
}

int main(void) {
  ref text = ARRAY(unsigned char, 48,
    'T', 'h', 'e', ' ', '5', ' ', 'q', 'u', 'i', 'c', 'k', ' ', 'F', 'o', 'x', 'e',
    's', ' ', 'j', 'u', 'm', 'p', ' ', 'o', 'v', 'e', 'r', ' ', '1', '2', ' ', 'l',
    'a', 'z', 'y', ' ', 'D', 'o', 'g', 's', ',', ' ', 't', 'w', 'i', 'c', 'e', '.');
  int vowels = 0, words = 0;
  for (int rounds = read_int(0); rounds > 0; rounds = sub(rounds, 1)) {
    int in_word = 0;
    for (int i = 0; i < LEN(text); i = add(i, 1)) {
      int c = shift(AT(unsigned char, text, i), rem(rounds, 26));
      AT(unsigned char, text, i) = c;
      if (is_vowel(c)) vowels = add(vowels, 1);
      if (c == ' ' || c == ',' || c == '.') {
        in_word = 0;
      } else if (!in_word) {
        words = add(words, 1);
        in_word = 1;
      }
    }
  }
  print_string(text);
  printf("\n%d %d\n", vowels, words);
}
