// Unpacks the compiled editor and starts it, all before the page counts as loaded. If that fails, the still figures show.
{
  // RFC 1951. The browser's own DecompressionStream would answer only after the page has loaded.
  const inflate = (text, out) => {
    let read = 10, held = 0, count = 0, size = 0;
    const fill = () => {
      for (; count < 16; count += 8) held |= text.charCodeAt(read++) << count;
    };
    const take = bits => {
      fill();
      const value = held & ((1 << bits) - 1);
      held >>>= bits;
      count -= bits;
      return value;
    };
    // For every row of next bits, a table holds the symbol that they start with, and the length of its code.
    const tableOf = lengths => {
      const table = new Uint16Array(1 << lengths.reduce((a, b) => Math.max(a, b), 0));
      for (let length = 1, code = 0; 1 << length <= table.length; length++, code <<= 1) {
        for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
          let reversed = 0;
          for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
          for (let i = reversed; i < table.length; i += 1 << length) table[i] = (symbol << 4) | length;
        }
      }
      return table;
    };
    const next = table => {
      fill();
      const entry = table[held & (table.length - 1)];
      held >>>= entry & 15;
      count -= entry & 15;
      return entry >> 4;
    };
    const ownLengths = () => {
      const literals = take(5) + 257, distances = take(5) + 1, given = take(4) + 4, ofLengths = [], all = [];
      [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15].slice(0, given).forEach(i => (ofLengths[i] = take(3)));
      for (const table = tableOf(ofLengths); all.length < literals + distances; ) {
        const symbol = next(table), times = symbol < 16 ? 1 : [3, 3, 11][symbol - 16] + take([2, 3, 7][symbol - 16]);
        all.push(...Array(times).fill(symbol < 16 ? symbol : symbol === 16 ? all[all.length - 1] : 0));
      }
      return [all.slice(0, literals), all.slice(literals)];
    };
    const fixedLengths = [Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280), Array(30).fill(5)];
    // The bits after a symbol that stands for a range of values, where a row of so many symbols has equal ranges.
    const ranged = (symbol, row) => {
      const bits = Math.max(0, Math.floor(symbol / row) - 1);
      return bits ? ((row + (symbol % row)) << bits) + take(bits) : symbol;
    };
    for (let last = 0; !last; ) {
      last = take(1);
      const kind = take(2);
      if (kind === 0) {
        take(count % 8);
        const length = take(16);
        take(16);
        for (let i = 0; i < length; i++) out[size++] = take(8);
        continue;
      }
      const [literals, distances] = (kind === 1 ? fixedLengths : ownLengths()).map(tableOf);
      for (let symbol = next(literals); symbol !== 256; symbol = next(literals)) {
        if (size >= out.length) throw new Error("the page is damaged");
        if (symbol < 256) {
          out[size++] = symbol;
        } else {
          const end = size + (symbol === 285 ? 258 : 3 + ranged(symbol - 257, 4)), back = 1 + ranged(next(distances), 2);
          for (; size < end; size++) out[size] = out[size - back];
        }
      }
    }
    return out;
  };
  const giveUp = problem => {
    document.documentElement.className = "";
    console.error(problem);
  };
  const start = () => {
    try {
      const packed = atob(document.getElementById("engine").textContent);
      const length = [1, 2, 3, 4].reduce((sum, i) => 256 * sum + packed.charCodeAt(packed.length - i), 0);
      const script = document.createElement("script");
      script.textContent = new TextDecoder().decode(inflate(packed, new Uint8Array(length)));
      document.head.append(script);
      script.remove();
      startPenumbra([], problem => problem && giveUp(problem));
    } catch (problem) {
      giveUp(problem);
    }
  };
  const underlay = document.getElementById("underlay");
  if (underlay && !underlay.complete) underlay.onload = underlay.onerror = start;
  else start();
}
