// Matthias Hertel's OneButton.

#include <Bounce2.h>

class OneButton {
  typedef void (*Handler)();
  Bounce2::Button contact;
  Handler onClick, onDouble, onMore, onLongStart, onLong, onLongStop;
  unsigned clickMs = 400, pressMs = 800;
  byte clicks;
  bool isLong;
  static void call(Handler handler) { if (handler) handler(); }
 public:
  OneButton(int pin, bool isActiveLow = true, bool pullsUp = true) {
    contact.attach(pin, pullsUp ? INPUT_PULLUP : INPUT);
    contact.setPressedState(!isActiveLow);
    contact.interval(50);
  }
  void setDebounceMs(int ms) { contact.interval(ms); }
  void setClickMs(unsigned ms) { clickMs = ms; }
  void setPressMs(unsigned ms) { pressMs = ms; }
  void setDebounceTicks(int ms) { setDebounceMs(ms); }
  void setClickTicks(unsigned ms) { setClickMs(ms); }
  void setPressTicks(unsigned ms) { setPressMs(ms); }
  void attachClick(Handler handler) { onClick = handler; }
  void attachDoubleClick(Handler handler) { onDouble = handler; }
  void attachMultiClick(Handler handler) { onMore = handler; }
  void attachLongPressStart(Handler handler) { onLongStart = handler; }
  void attachDuringLongPress(Handler handler) { onLong = handler; }
  void attachLongPressStop(Handler handler) { onLongStop = handler; }
  bool isLongPressed() { return isLong; }
  int getNumberClicks() { return clicks; }
  void tick() {
    contact.update();
    if (contact.isPressed()) {
      if (isLong) call(onLong);
      else if (contact.duration() > pressMs) isLong = true, clicks = 0, call(onLongStart);
    } else if (isLong) isLong = false, call(onLongStop);
    else if (contact.released()) clicks++;
    else if (clicks && (contact.duration() > clickMs || !onMore && clicks > !!onDouble)) {
      call(clicks == 1 ? onClick : clicks == 2 ? onDouble : onMore);
      clicks = 0;
    }
  }
};
