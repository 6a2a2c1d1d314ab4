void repeat(byte count, void (*action)(byte)) { while (count--) action(count); }
template <class F> int apply(F function) { return function(6); }
struct Entry { const char *name; int (*value)(); };
Entry entries[] = {{"one", [] { return 1; }}, {"two", []() -> int { return 2.5; }}};
auto half = [](float n) { return n / 2; };

struct Meter {
  int total = 0;
  void addAll() {
    auto add = [this](int n) { total += n; };
    add(3), add(4);
  }
};

void check() {
  repeat(3, [](byte n) { P(n); });
  int base = 10, calls = 0;
  auto copied = [base](int n) { return base + n; };
  auto shared = [&](int n) { calls++; return base + n; };
  auto counter = [=]() mutable { return ++base; };
  base = 20;
  P(copied(1)); P(shared(1)); P(apply(shared)); P(calls); P(counter()); P(counter()); P(base);
  for (auto &entry : entries) P(entry.value());
  P(half(5)); P([&] { return [&] { return base; }() + 1; }());
  Meter meter;
  meter.addAll();
  P(meter.total);
}
