// Converts between floats and text exactly as Java 17 does, which JavaScript's own conversions do not.

// Gives [digits, power], for a positive number that is digits * 2 ** power in a format of so many bits.
function split(size, bits, lowestPower) {
  let top = Math.min(Math.floor(Math.log2(size)), 1023);
  if (2 ** top > size) top--;
  const power = Math.max(top - bits + 1, lowestPower);
  return [BigInt(size / 2 ** power), power];
}

// The factors above and below the line of base ** power.
const ratio = (base, power) => [base ** BigInt(Math.max(power, 0)), base ** BigInt(Math.max(-power, 0))];

// Gives [digits, power] for digits * 10 ** power.
function decimal(size, isSingle) {
  const [binary, twos] = isSingle ? split(size, 24, -149) : split(size, 53, -1074);
  if (Number.isInteger(size) && size < 2 ** 63) {
    // A whole number keeps all its digits, but for those below a quarter of its last bit.
    const dropped = twos > 3 ? `${1n << BigInt(twos - 2)}`.length - 1 : 0;
    const unit = 10n ** BigInt(dropped);
    return [(BigInt(size) + unit / 2n) / unit, dropped];
  }
  const first = Number(size.toExponential(99).split("e")[1]);
  const [up, down] = ratio(2n, twos - 2);
  for (let tens = first; ; tens--) {
    const [unitUp, unitDown] = ratio(10n, tens);
    const unit = down * unitUp;
    const value = 4n * binary * up * unitDown;
    const margin = (binary & (binary - 1n) ? 2n : 1n) * up * unitDown;
    const rest = value % unit;
    const digits = value / unit;
    const low = rest < margin;
    const high = rest + margin > unit;
    // A number with an exponent has at least two digits.
    if ((low || high) && (tens < first || (first >= -3 && first < 8))) {
      return [high && (!low || 2n * rest + (digits & 1n) > unit) ? digits + 1n : digits, tens];
    }
  }
}

function text(value, isSingle) {
  if (!Number.isFinite(value)) return `${value}`;
  const sign = value < 0 || 1 / value < 0 ? "-" : "";
  if (value === 0) return `${sign}0.0`;
  const [digits, tens] = decimal(Math.abs(value), isSingle);
  const all = `${digits}`;
  const exponent = all.length - 1 + tens;
  const pointed = (row, at) => `${sign}${row.slice(0, at)}.${row.slice(at).replace(/0+$/, "") || 0}`;
  if (exponent < -3 || exponent >= 7) return `${pointed(all, 1)}E${exponent}`;
  return exponent < 0 ? pointed("0".repeat(-exponent) + all, 1) : pointed(all.padEnd(8, "0"), exponent + 1);
}

function number(text, isSingle) {
  const parts = /^[+-]?(?:Infinity|(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?[fFdD]?)$/.exec(text.trim());
  const value = parts ? Number.parseFloat(text) : Number.NaN;
  const size = Math.abs(value);
  if (!isSingle || !(size > 0 && size < 2 ** 128)) return value;
  // Rounding twice goes wrong only if the first time lands just between two floats.
  const power = Math.max(split(size, 53, -1074)[1] + 28, -150);
  const halves = size / 2 ** power;
  if (halves % 2 !== 1) return value;
  const [up, down] = ratio(2n, power);
  const [tensUp, tensDown] = ratio(10n, (parts[3] ?? 0) - parts[2].length);
  const excess = BigInt(parts[1] + parts[2]) * tensUp * down - BigInt(halves) * up * tensDown;
  return value * (1 + Math.sign(Number(excess)) * 2 ** -40);
}

page.imports.decimals = { text, number };
