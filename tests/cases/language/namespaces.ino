int level = 1;
namespace outer {
int level = 2;
enum class Colour : byte { RED = 7, GREEN };
struct Pin { byte number; };
int twice(Pin pin) { return 2 * pin.number; }
int later();
namespace inner {
int level = 3;
int all() { return level * 100 + outer::level * 10 + ::level; }
}
}
namespace outer {
const char name[] = "again";
}
int outer::later() { return level; }
namespace {
int hidden = 5;
}
namespace brief = outer::inner;
using Small = uint8_t;
using Action = int (*)();

void check() {
  P(outer::inner::all()); P(outer::name); P(hidden); P(brief::level); P((int)outer::Colour::GREEN);
  P(twice(outer::Pin{4}));
  {
    using outer::level;
    P(level);
  }
  using namespace outer;
  Action action = later;
  Small wrapped = 300 + (byte)Colour::RED;
  P(action()); P(wrapped);
}
