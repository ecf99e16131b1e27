/* The C twin of table.wacc, with the same run-time checks. */
#include "wacc.h"

static int toggle(ref buckets, int size, int key) {
  int bucket = rem(key, size);
  ref previous = NULL;
  for (ref node = AT(ref, buckets, bucket), next; node; previous = node, node = next) {
    next = FIELD(ref, node, 1);
    if (FIELD(int, node, 0) == key) {
      if (previous) FIELD(ref, previous, 1) = next; else AT(ref, buckets, bucket) = next;
      free(live(node));
      return 0;
    }
  }
  ref node = newpair((cell){.int_ = key}, (cell){.ref_ = AT(ref, buckets, bucket)});
  AT(ref, buckets, bucket) = node;
  return 1;
}

int main(void) {
  ref buckets = ARRAY(ref, 100, NULL);
  int rounds = read_int(0), size = read_int(0), seed = 1, members = 0;
  for (; rounds > 0; rounds = sub(rounds, 1)) {
    seed = rem(add(mul(seed, 1861), 49297), 233280);
    members = toggle(buckets, size, quot(seed, 64)) ? add(members, 1) : sub(members, 1);
  }
  print_int(members);
  putchar('\n');
  return 0;
}
