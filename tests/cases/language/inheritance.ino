class Shape {
 protected:
  int size;

 public:
  Shape(int size) : size(size) { P(name()); }
  virtual ~Shape() { P("~shape"); }
  virtual long area() const = 0;
  virtual const char *name() const { return "shape"; }
  void describe() { P(name()); P(area()); }
};
class Square : public Shape {
 public:
  explicit Square(int side) : Shape(side) {}
  ~Square() override { P("~square"); }
  long area() const override { return (long)size * size; }
  const char *name() const override { return "square"; }
};
class Cube final : public Square {
 public:
  Cube(int side) : Square(side) {}
  long area() const override { return 6 * Square::area(); }
};

struct Animal { virtual int legs() { return 2; } };
struct Dog : Animal { int Dog::legs() { return 4; } };

class Shouter : public Print {
  Print &out;

 public:
  Shouter(Print &out) : out(out) {}
  size_t write(uint8_t c) override { return out.write(toupper(c)); }
  using Print::write;
};
struct Money : Printable {
  long cents;
  Money(long cents) : cents(cents) {}
  size_t printTo(Print &out) const { return out.print('$') + out.print(cents / 100.0); }
};
struct Tape : Stream {
  const char *at = "x=-42,y=1.5;rest";
  int available() { return strlen(at); }
  int read() { return *at ? *at++ : -1; }
  int peek() { return *at ? *at : -1; }
  size_t write(uint8_t) { return 0; }
  void flush() {}
};
template <class T> Print &operator<<(Print &out, T value) { out.print(value); return out; }

void check() {
  Square square(300);
  Cube cube(2);
  Shape *all[] = {&square, &cube};
  for (auto shape : all) shape->describe();
  Shape &any = cube;
  P(any.area()); P(static_cast<Square &>(any).Square::area()); P(sizeof cube);
  Shape *made = new Cube(3);
  made->describe();
  delete made;
  Animal pets[] = {Dog(), Animal()};
  Dog dog;
  pets[1] = dog;
  P(pets[0].legs()); P(pets[1].legs()); P(dog.legs());
  Shouter loud(Serial);
  P(loud.print("hello ")); loud.print(255, HEX); loud.print(F("flash")); loud.write("abc"); loud.println(1.25);
  P(Money(1999));
  Tape tape;
  P(tape.parseInt()); P(tape.find("y=")); P(tape.parseFloat()); P(tape.readStringUntil('s'));
  Serial << "a" << 1 << 'c' << 2.5 << F("f") << String("s");
}
