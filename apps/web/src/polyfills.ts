// Some browsers lack `Symbol.dispose`. There, Heddle looks for this symbol in its place.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for('Symbol.dispose');
