class Counter {
  static int made;
  const int step;
  int value = 10;
  int &shared;

 public:
  static const int LIMIT = 50;
  static constexpr float HALF = 0.5;
  enum Mode { UP, DOWN = 4 };
  struct Range { int low, high; };
  Counter(int &shared, int step = 1) : step(step), shared(shared) { made++; }
  Counter &add() { value += step; shared++; return *this; }
  int get() const { return value; }
  Range range() const;
  static int count() { return made; }
  friend int peek(const Counter &it) { return it.step; }
};
int Counter::made = 100;
Counter::Range Counter::range() const { return {step, LIMIT}; }

struct Point {
  int x, y;
  Point() : Point(1, 2) {}
  Point(int x, int y) : x(x), y(y) {}
  Point operator+(const Point &other) const { return Point(x + other.x, y + other.y); }
  Point operator-() const { return {-x, -y}; }
  Point &operator*=(int by) { x *= by, y *= by; return *this; }
  Point operator++(int) { Point old = *this; x++; return old; }
  int &operator[](byte at) { return at ? y : x; }
  int operator()(int by) const { return x * by; }
  explicit operator bool() const { return x || y; }
};
bool operator==(const Point &a, const Point &b) { return a.x == b.x && a.y == b.y; }

struct Noisy {
  char name;
  Noisy(char name) : name(name) { Serial.print(name); }
  Noisy(const Noisy &other) : name(other.name + 1) { P("copy"); }
  ~Noisy() { Serial.print((char)toupper(name)); }
};
struct Pair { Noisy first{'p'}, second{'q'}; };
void byValue(Noisy it) { P(it.name); }

struct Item { String title; int price; void (*action)(); };
void ring() { P("ring"); }
Item menu[] = {{"Tea", 3, ring}, {"Cake", 5, nullptr}};

void check() {
  int shared = 0;
  Counter one(shared), five(shared, 5);
  P(one.add().add().get()); P(five.add().get()); P(shared); P(Counter::count()); P(peek(five));
  P(five.range().high); P(Counter::DOWN); P(Counter::HALF); P(sizeof one);
  Point a, all[3] = {Point(3, 4), {5, 6}};
  a = -(a + all[0]); a *= 2; a[1] = 9;
  P(a++.x); P(a.x); P(a.y); P(a(3)); P(all[2] == Point()); P(a ? 1 : 0);
  { Noisy x('a'), y('c'); byValue(x); Pair pair; }
  for (char c = 'k'; c < 'n'; c++) { Noisy it(c); if (c == 'l') continue; if (c == 'm') break; P('.'); }
  for (Item &item : menu) { P(item.title + item.price); if (item.action) item.action(); }
  Item copy = menu[0]; copy.title += "pot"; P(copy.title); P(menu[0].title);
}
