// String. Its methods are functions that take the text first. One with no body is in text.rs.

String __text(const char *), __flashText(const char *), __letter(char), __join(String, String), __slice(String, size_t, size_t);
String __digits(unsigned long, byte), __fixed(float, int, byte), __printed(float, byte);
String __upper(String), __lower(String), __replaced(String, String, String);

namespace __string {
size_t length(String);
char charAt(String, size_t);
const char *c_str(String);
int compareTo(String, String);
int indexOf(String, String, size_t = 0), lastIndexOf(String, String, size_t = -1);
float toFloat(String);

String __new() { return ""; }
String __new(String text) { return text; }
String __new(char c) { return c ? __letter(c) : ""; }
String __new(unsigned long n, byte base = 10) { return __digits(n, base); }
String __new(unsigned n, byte base = 10) { return __digits(n, base); }
String __new(byte n, byte base = 10) { return __digits(n, base); }
String __new(long n, byte base = 10) { return n < 0 && base == 10 ? "-" + __digits(-n, 10) : __digits(n, base); }
String __new(int n, byte base = 10) { return base == 10 ? String((long)n) : __digits((unsigned)n, base); }
String __new(float n, byte places = 2) { return __fixed(n, places + 2, places); }

bool isEmpty(String text) { return !text.length(); }
bool equals(String a, String b) { return a == b; }
bool equalsIgnoreCase(String a, String b) { return __lower(a) == __lower(b); }
bool startsWith(String text, String part, size_t at = 0) { return __slice(text, at, at + part.length()) == part; }
bool endsWith(String text, String part) { return text.startsWith(part, text.length() - part.length()); }
String substring(String text, size_t from, size_t to = -1) { return __slice(text, min(from, to), max(from, to)); }
long toInt(String text) { return atol(text.c_str()); }
float toDouble(String text) { return text.toFloat(); }
void toCharArray(String text, char *to, size_t room, size_t from = 0) { strlcpy(to, text.substring(from).c_str(), room); }
void getBytes(String text, byte *to, size_t room, size_t from = 0) { text.toCharArray(to, room, from); }
bool reserve(String, size_t room) { return room < 2048; }
#define __CONCAT(type) bool concat(String &text, type more) { text += more; return true; }
__CONCAT(String) __CONCAT(char) __CONCAT(int) __CONCAT(unsigned) __CONCAT(long) __CONCAT(unsigned long) __CONCAT(float)
void replace(String &text, String old, String with) { text = __replaced(text, old, with); }
void toUpperCase(String &text) { text = __upper(text); }
void toLowerCase(String &text) { text = __lower(text); }
void remove(String &text, size_t at, size_t count = -1) {
  text = __slice(text, 0, at) + __slice(__slice(text, at, -1), count, -1);
}
char setCharAt(String &text, size_t at, char c) {
  if (at < text.length()) text = __slice(text, 0, at) + __letter(c) + __slice(text, at + 1, -1);
  return c;
}
void trim(String &text) {
  size_t start = 0, end = text.length();
  while (isspace(text[start])) start++;
  while (end > start && isspace(text[end - 1])) end--;
  text = __slice(text, start, end);
}
}

float atof(const char *text) { return __text(text).toFloat(); }
char *itoa(int n, char *to, int base) { return strcpy(to, String(n, base).c_str()); }
char *utoa(unsigned n, char *to, int base) { return strcpy(to, String(n, base).c_str()); }
char *ltoa(long n, char *to, int base) { return strcpy(to, String(n, base).c_str()); }
char *ultoa(unsigned long n, char *to, int base) { return strcpy(to, String(n, base).c_str()); }
char *dtostrf(float n, int8_t width, byte places, char *to) { return strcpy(to, __fixed(n, width, places).c_str()); }
float strtod(const char *text, char **end) {
  if (end) *end = text + strspn(text, " \t"), *end += strspn(*end, "+-"), *end += strspn(*end, "0123456789.");
  return atof(text);
}
