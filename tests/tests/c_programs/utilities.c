/* Characters, errors, lines, tokens, sorting and searching. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>
#include "random.h"

typedef struct { char key, rest[6]; } Item;

/* It prints, so that the order of the comparisons is compared too. */
static int by_key(const void *left, const void *right) {
    const Item *first = left, *second = right;
    printf("%d?%d ", first->key, second->key);
    return first->key - second->key;
}

static void characters(void) {
    int (*functions[])(int) = {isalnum, isalpha, isascii, isblank, iscntrl, isdigit, isgraph, islower,
                               isprint, ispunct, isspace, isupper, isxdigit, toascii, tolower, toupper};
    for (int c = -128; c < 256; c++) {
        for (int index = 0; index < 16; index++) printf("%d ", functions[index](c));
        printf("%x %d %d\n", (*__ctype_b_loc())[c], (*__ctype_tolower_loc())[c], (*__ctype_toupper_loc())[c]);
    }
}

static void errors(void) {
    for (int number = -2; number < 140; number++) errno = number, printf("%s|%.9m\n", strerror(number));
    printf("%d", write(99, "", 1)), printf(" %d\n", errno);
    printf("%p", malloc(-1)), printf(" %d\n", errno);
}

static void lines(void) {
    char *line = NULL, *rest;
    size_t size = 0;
    int length = getdelim(&line, &size, ';', stdin);
    printf("%d %d %s\n", length, size, line);
    while ((length = getline(&line, &size, stdin)) >= 0) {
        printf("%d %d:", length, size > length);
        for (char *part = strtok_r(line, ",\n", &rest); part; part = strtok_r(NULL, ",\n", &rest))
            for (char *word = strtok(part, " "); word; word = strtok(NULL, " ")) printf("[%s]", word);
        puts("");
    }
    free(line);
}

static void sorting(void) {
    for (int count = 0; count < 30; count++) {
        Item items[30], wanted = {below(12)};
        for (int index = 0; index < count; index++) items[index] = (Item){below(12), {'A' + index}};
        qsort(items, count, sizeof(Item), by_key);
        for (int index = 0; index < count; index++) printf("%s", items[index].rest);
        Item *found = bsearch(&wanted, items, count, sizeof(Item), by_key);
        printf("%d\n", found ? found - items : -1);
    }
}

int main(void) { characters(), errors(), lines(), sorting(); }
