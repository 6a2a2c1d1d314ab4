int fromTab() { return shared * SCALE; }
