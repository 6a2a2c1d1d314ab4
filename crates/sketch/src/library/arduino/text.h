// Characters and C strings. A function with no body is in text.rs.

int isdigit(int c) { return c >= '0' && c <= '9'; }
int isupper(int c) { return c >= 'A' && c <= 'Z'; }
int islower(int c) { return c >= 'a' && c <= 'z'; }
int isalpha(int c) { return isupper(c) || islower(c); }
int isalnum(int c) { return isalpha(c) || isdigit(c); }
int isxdigit(int c) { return isdigit(c) || (c | 32) >= 'a' && (c | 32) <= 'f'; }
int isblank(int c) { return c == ' ' || c == '\t'; }
int isspace(int c) { return c == ' ' || c >= '\t' && c <= '\r'; }
int isascii(int c) { return c >= 0 && c < 128; }
int isprint(int c) { return c >= ' ' && c <= '~'; }
int isgraph(int c) { return c > ' ' && c <= '~'; }
int ispunct(int c) { return isgraph(c) && !isalnum(c); }
int iscntrl(int c) { return isascii(c) && !isprint(c); }
int toupper(int c) { return islower(c) ? c - 32 : c; }
int tolower(int c) { return isupper(c) ? c + 32 : c; }
int toUpperCase(int c) { return toupper(c); }
int toAscii(int c) { return c & 127; }
int toLowerCase(int c) { return tolower(c); }
#define __ALIAS(arduino, test) bool arduino(int c) { return test(c); }
__ALIAS(isDigit, isdigit) __ALIAS(isUpperCase, isupper) __ALIAS(isLowerCase, islower)
__ALIAS(isAlpha, isalpha) __ALIAS(isAlphaNumeric, isalnum) __ALIAS(isHexadecimalDigit, isxdigit)
__ALIAS(isWhitespace, isblank) __ALIAS(isSpace, isspace) __ALIAS(isAscii, isascii)
__ALIAS(isPrintable, isprint) __ALIAS(isGraph, isgraph) __ALIAS(isPunct, ispunct)
__ALIAS(isControl, iscntrl)

size_t strlen(const char *);
char *strcpy(char *, const char *);
int sprintf(char *, const char *, ...), snprintf(char *, size_t, const char *, ...);
int vsprintf(char *, const char *, va_list), vsnprintf(char *, size_t, const char *, va_list);
#define memcpy memmove
#define __RAM(text) ((const char *)__fromFlash(text))
#define memcpy_P(to, from, count) memmove(to, __RAM(from), count)
#define strlen_P(text) strlen(__RAM(text))
#define strcpy_P(to, from) strcpy(to, __RAM(from))
#define strncpy_P(to, from, count) strncpy(to, __RAM(from), count)
#define strlcpy_P(to, from, room) strlcpy(to, __RAM(from), room)
#define strcat_P(to, from) strcat(to, __RAM(from))
#define strcmp_P(a, b) strcmp(a, __RAM(b))
#define strncmp_P(a, b, most) strncmp(a, __RAM(b), most)
#define strcasecmp_P(a, b) strcasecmp(a, __RAM(b))
#define strncasecmp_P(a, b, most) strncasecmp(a, __RAM(b), most)
#define strstr_P(text, part) strstr(text, __RAM(part))
#define sprintf_P(to, format, ...) sprintf(to, __RAM(format), ##__VA_ARGS__)
#define snprintf_P(to, room, format, ...) snprintf(to, room, __RAM(format), ##__VA_ARGS__)

void *memset(void *to, int value, size_t count) {
  while (count--) ((byte *)to)[count] = value;
  return to;
}
int memcmp(const void *a, const void *b, size_t count) {
  for (size_t at = 0; at < count; at++) {
    int difference = ((byte *)a)[at] - ((byte *)b)[at];
    if (difference) return difference;
  }
  return 0;
}
size_t strnlen(const char *text, size_t most) {
  size_t length = 0;
  while (length < most && text[length]) length++;
  return length;
}
char *strncpy(char *to, const char *from, size_t count) {
  size_t length = strnlen(from, count);
  memset(to + length, 0, count - length);
  return memmove(to, from, length);
}
char *strncat(char *to, const char *from, size_t most) {
  size_t used = strlen(to), length = strnlen(from, most);
  memmove(to + used, from, length);
  to[used + length] = 0;
  return to;
}
char *strcat(char *to, const char *from) { return strcpy(to + strlen(to), from), to; }
size_t strlcpy(char *to, const char *from, size_t room) { return snprintf(to, room, "%s", from); }
int __compare(const byte *a, const byte *b, size_t most, bool folds) {
  for (; most--; a++, b++) {
    int difference = folds ? tolower(*a) - tolower(*b) : *a - *b;
    if (difference || !*a) return difference;
  }
  return 0;
}
int strcmp(const char *a, const char *b) { return __compare(a, b, -1, false); }
int strncmp(const char *a, const char *b, size_t most) { return __compare(a, b, most, false); }
int strcasecmp(const char *a, const char *b) { return __compare(a, b, -1, true); }
int strncasecmp(const char *a, const char *b, size_t most) { return __compare(a, b, most, true); }
char *strchr(const char *text, int c) {
  for (; *text != (char)c; text++) if (!*text) return 0;
  return text;
}
char *strrchr(const char *text, int c) {
  for (int at = strlen(text); at >= 0; at--) if (text[at] == (char)c) return text + at;
  return 0;
}
char *strstr(const char *text, const char *part) {
  for (; strncmp(text, part, strlen(part)); text++) if (!*text) return 0;
  return text;
}
void *memchr(const void *bytes, int c, size_t count) {
  for (const byte *at = (const byte *)bytes; count--; at++) if (*at == (byte)c) return at;
  return 0;
}
size_t strspn(const char *text, const char *set) { size_t length = 0; while (text[length] && strchr(set, text[length])) length++; return length; }
size_t strcspn(const char *text, const char *set) { size_t length = 0; while (!strchr(set, text[length])) length++; return length; }
char *strpbrk(const char *text, const char *set) { return *(text += strcspn(text, set)) ? text : 0; }
char *strsep(char **rest, const char *separators) {
  char *text = *rest;
  if (text && (*rest = strpbrk(text, separators))) *(*rest)++ = 0;
  return text;
}
char *strtok_r(char *text, const char *separators, char **rest) {
  if (text) *rest = text;
  while ((text = strsep(rest, separators)) && !*text);
  return text;
}
char *strtok(char *text, const char *separators) {
  static char *rest;
  return strtok_r(text, separators, &rest);
}
size_t strlcat(char *to, const char *from, size_t room) { size_t used = strlen(to); return used + strlcpy(to + used, from, room - used); }
char *strupr(char *text) { for (char *at = text; *at; at++) *at = toupper(*at); return text; }
char *strlwr(char *text) { for (char *at = text; *at; at++) *at = tolower(*at); return text; }
char *strrev(char *text) {
  for (int low = 0, high = strlen(text) - 1; low < high; low++, high--) {
    char kept = text[low];
    text[low] = text[high];
    text[high] = kept;
  }
  return text;
}
char *strdup(const char *text) { return strcpy((char *)malloc(strlen(text) + 1), text); }

long strtol(const char *text, char **end, int base) {
  while (isspace(*text)) text++;
  bool isNegative = *text == '-';
  if (isNegative || *text == '+') text++;
  if (base % 16 == 0 && text[0] == '0' && tolower(text[1]) == 'x') base = 16, text += 2;
  if (!base) base = *text == '0' ? 8 : 10;
  long value = 0;
  for (; isalnum(*text); text++) {
    int digit = isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10;
    if (digit >= base) break;
    value = value * base + digit;
  }
  if (end) *end = text;
  return isNegative ? -value : value;
}
unsigned long strtoul(const char *text, char **end, int base) { return strtol(text, end, base); }
long atol(const char *text) { return strtol(text, 0, 10); }
int atoi(const char *text) { return atol(text); }

// Whether `c` is among those after a [ in a format, which is moved on to its ].
bool __isInSet(char c, const char *&set) {
  bool isInverted = *++set == '^', isFound = false;
  set += isInverted;
  do {
    char low = *set++, high = *set == '-' && set[1] && set[1] != ']' ? (set += 2)[-1] : low;
    isFound |= c >= low && c <= high;
  } while (*set && *set != ']');
  return c && isFound != isInverted;
}
// As Arduino links it: no floats.
int sscanf(const char *text, const char *format, ...) {
  void **targets = (void **)__arguments;
  int count = 0;
  for (char field[33], *end; *format; format++) {
    if (isspace(*format)) { while (isspace(*text)) text++; continue; }
    if (*format != '%' || *++format == '%') { if (*text++ == *format) continue; break; }
    bool isKept = *format != '*';
    format += !isKept;
    size_t width = isdigit(*format) ? strtol(format, &format, 10) : *format == 'c' ? 1 : -1, size = 2, length = 0;
    for (; *format == 'l' || *format == 'h'; format++) size = *format == 'l' ? 4 : format[-1] == 'h' ? 1 : 2;
    char kind = *format;
    while (kind != 'c' && kind != '[' && isspace(*text)) text++;
    if (!*text) return count ? count : -1;
    if (strchr("diuxX", kind)) {
      strlcpy(field, text, min(width, 32) + 1);
      long value = strtol(field, &end, tolower(kind) == 'x' ? 16 : kind == 'i' ? 0 : 10);
      if ((length = end - field) && isKept) memmove(targets[count], &value, size);
    } else if (strchr("cs[", kind)) {
      const char *start = format;
      while (length < width && (kind == '[' ? (format = start, __isInSet(text[length], format)) : text[length] && (kind == 'c' || !isspace(text[length])))) length++;
      if (length && isKept) memmove(targets[count], text, length);
      if (length && isKept && kind != 'c') ((char *)targets[count])[length] = 0;
    }
    if (!length) break;
    text += length;
    count += isKept;
  }
  return count;
}
// Nothing takes standard output unless a sketch sets that up.
int printf(const char *, ...) { return -1; }

void qsort(void *all, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  for (size_t sorted = 1; sorted < count; sorted++) {
    for (byte *at = (byte *)all + sorted * size; at > all && compare(at - size, at) > 0; at -= size) {
      for (byte *low = at - size; low < at; low++) { byte kept = *low; *low = low[size]; low[size] = kept; }
    }
  }
}
