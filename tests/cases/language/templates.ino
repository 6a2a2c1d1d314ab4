template <typename T> T larger(T a, T b) { return a > b ? a : b; }
template <typename T> void exchange(T &a, T &b) { T kept = a; a = b; b = kept; }
template <class T, size_t N> size_t lengthOf(const T (&)[N]) { return N; }
template <class T> int kind(T) { return 1; }
template <class T> int kind(T *) { return 2; }
int kind(float) { return 3; }
template <class To, class From> To as(From value) { return (To)value; }
template <class A, class B> auto sum(A a, B b) -> decltype(a + b) { return a + b; }
template <int N> long power(long base) { return N ? base * power<(N ? N - 1 : 0)>(base) : 1; }

template <typename T, int N = 4> class Ring {
  T items[N];
  byte next = 0, count = 0;

 public:
  void push(const T &item);
  T total() const {
    T all = T();
    for (byte at = 0; at < count; at++) all += items[at];
    return all;
  }
  template <class F> void each(F visit) { for (byte at = 0; at < count; at++) visit(items[at]); }
};
template <typename T, int N> void Ring<T, N>::push(const T &item) {
  items[next] = item;
  next = (next + 1) % N;
  if (count < N) count++;
}
template <class A, class B> struct Both { A first; B second; };
template <class T> struct Link { T value; Link *next; };
template <class T> T firstOf(const Both<T, T> &both) { return both.first; }
constexpr int twice(int n) { return 2 * n; }
static_assert(twice(2) == 4, "twice");

void check() {
  P(larger(3, 9)); P(larger<float>(2, 2.5)); P(larger('a', 'b')); P(larger(String("x"), String("y")));
  long a = 1, b = 2, many[twice(3)];
  exchange(a, b);
  P(a); P(lengthOf(many)); P(kind(a)); P(kind(&a)); P(kind(1.0f)); P(as<byte>(300)); P(sum(1, 2.5)); P(power<3>(5));
  Ring<byte> bytes;
  Ring<String, 2> words;
  for (int n = 1; n < 7; n++) bytes.push(n * 40), words.push(String(n));
  P(bytes.total()); P(words.total()); P(sizeof bytes);
  bytes.each([](byte it) { P(it); });
  Both<char, Both<int, int>> nested = {'n', {7, 8}};
  P(nested.first); P(firstOf(nested.second));
  Link<int> last = {2, nullptr}, head = {1, &last};
  P(head.next->value);
}
