// Mark Stanley's and Alexander Brevig's Keypad, which scans the matrix. One key is held at a time.

#define makeKeymap(keys) ((char *)(keys))
#define LIST_MAX 10

byte __keypad(void *owner, const byte *wiring, size_t);

const char NO_KEY = 0;
typedef char KeypadEvent;
enum KeyState { IDLE, PRESSED, HOLD, RELEASED };
struct Key { char kchar; int kcode; KeyState kstate; bool stateChanged; };

class Keypad {
  char *keys;
  byte *rowPins, *columnPins, rows, columns;
  unsigned debounce = 10, holding = 500;
  unsigned long scannedAt, pressedAt;
  void (*listener)(char);

  // The position of the key that is down, or -1.
  int scan() {
    int found = -1;
    for (byte row = 0; row < rows; row++) pinMode(rowPins[row], INPUT_PULLUP);
    for (byte column = 0; column < columns; column++) {
      pinMode(columnPins[column], OUTPUT);
      digitalWrite(columnPins[column], LOW);
      for (byte row = 0; row < rows; row++) if (!digitalRead(rowPins[row])) found = row * columns + column;
      digitalWrite(columnPins[column], HIGH);
      pinMode(columnPins[column], INPUT);
    }
    return found;
  }
  bool become(KeyState state) {
    key->kstate = state;
    key->stateChanged = true;
    if (listener) listener(key->kchar);
    return true;
  }

 public:
  Key key[LIST_MAX];
  Keypad(char *keys, byte *rowPins, byte *columnPins, byte rows, byte columns)
      : keys(keys), rowPins(rowPins), columnPins(columnPins), rows(min(rows, 10)), columns(min(columns, 10)) {
    byte wiring[122] = {this->rows, this->columns}, *end = wiring + 2;
    for (byte at = 0; at < this->rows; at++) *end++ = rowPins[at];
    for (byte at = 0; at < this->columns; at++) *end++ = columnPins[at];
    for (byte at = 0; at < this->rows * this->columns; at++) *end++ = keys[at];
    __keypad(this, wiring, end - wiring);
  }
  void begin(char *map) { keys = map; }
  void setDebounceTime(unsigned ms) { debounce = max(ms, 1); }
  void setHoldTime(unsigned ms) { holding = ms; }
  void addEventListener(void (*function)(char)) { listener = function; }
  bool getKeys() {
    if (millis() - scannedAt <= debounce) return false;
    int down = scan();
    scannedAt = millis();
    key->stateChanged = false;
    if (key->kstate == RELEASED) return become(IDLE);
    if (key->kstate == IDLE) {
      key->kchar = down < 0 ? NO_KEY : keys[down], key->kcode = down, pressedAt = scannedAt;
      return down >= 0 && become(PRESSED);
    }
    if (down != key->kcode) return become(RELEASED);
    return key->kstate == PRESSED && scannedAt - pressedAt > holding && become(HOLD);
  }
  char getKey() { return getKeys() && key->kstate == PRESSED ? key->kchar : NO_KEY; }
  char waitForKey() {
    for (char found;; delay(1)) if ((found = getKey())) return found;
  }
  KeyState getState() { return key->kstate; }
  bool keyStateChanged() { return key->stateChanged; }
  bool isPressed(char wanted) { return key->kchar == wanted && key->kstate == PRESSED && key->stateChanged; }
  int findInList(char wanted) { return key->kchar == wanted ? 0 : -1; }
};
