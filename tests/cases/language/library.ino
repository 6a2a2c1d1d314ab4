#include <util/atomic.h>
using namespace std;

const char first[] PROGMEM = "north", second[] PROGMEM = "south";
const char *const names[] PROGMEM = {first, second};
const int table[] PROGMEM = {100, -200};
volatile int zero, ten = 10;
volatile long longZero;

void check() {
  char text[20], word[8];
  P(strcpy_P(text, (char *)pgm_read_word(&names[1]))); P((int)pgm_read_word(table + 1));
  P((const __FlashStringHelper *)first); P(strlen_P(PSTR("four")));
  snprintf_P(text, sizeof text, PSTR("%S %u"), first, 7); P(text);
  sprintf_P(text, PSTR("plain")); P(strrev(text));
  int a, b; long c;
  P(sscanf("12:ff 70000 end", "%d:%x %ld %s", &a, &b, &c, word)); P(a); P(b); P(c); P(word);
  P(sscanf("0930x", "%2d%2d%d", &a, &b, &a)); P(b);
  P(sscanf("a-c,7:34x", "%[^,],%*d:%[0-9]%c", text, word, word + 5)); P(text); P(word); P(word[5]);
  char list[] = ",b,,a", *rest;
  for (char *it = strtok_r(list, ",", &rest); it; it = strtok_r(NULL, ",", &rest)) P(it);
  P(strspn("aab", "a")); P(strcspn("aab", "b")); P(strtod(" -1.5x", &rest)); P(rest); P(strlcat(word, "567890", 8)); P(word);
  int order[] = {3, -1, 2};
  qsort(order, 3, sizeof(int), [](const void *a, const void *b) { return *(int *)a - *(int *)b; });
  for (int n : order) P(n);
  extern int later;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { later++; }
  asm volatile("nop\n\t");
  String slip; slip =+ "b";
  P(later); P(slip); P(__func__); P(printf("x"));
  P(div(-7, 2).rem); P(R"x(a"\n)x");
  P(250 / zero); P(-250 / zero); P(250 % zero); P(250u / zero); P(70000 / longZero); P(-70000 % longZero);
  for (int n = 0; n < 5; n++) P((int)pow(ten, n));
  for (int n = 1; n < 9; n++) P((int)pow(ten - 8, n));
  P((int)pow(ten, 2));
  randomSeed(3); srand(4);
  P(random(1000)); P(rand()); P(random(5, 9));
  const char *mode = "heat";
  P(mode == "heat");
}

int later = 3;
