import _board as board


class DS18X20:
    def __init__(self, onewire):
        self.ow, self._sixteenths = onewire, 85 * 16

    def scan(self):
        return self.ow.scan()

    def convert_temp(self):
        self._sixteenths = board.ask(board.GAUGE, board.PROBE) * 16 // 100

    def read_temp(self, rom):
        return self._sixteenths / 16
